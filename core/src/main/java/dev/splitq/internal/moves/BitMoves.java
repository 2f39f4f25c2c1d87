package dev.splitq.internal.moves;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Couplings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Moves that flip disjoint sets of a program's bits. The objective is quadratic in the bits, so it is quadratic in the
 * moves. Pricing a proposal costs the flipped bits' couplings, or the square of their number if that is less.
 */
final class BitMoves implements Moves {
    /** How often a proposal tries for each qubit before it goes with fewer. */
    private static final int TRIES_PER_QUBIT = 8;

    private final Point point;
    private final Program program;
    private final List<Proposer> proposers;
    private final Draft draft;
    private final int count;

    /** While a proposal is priced, each bit's step, and the move that flips it. */
    private final double[] steps;

    private final int[] owners;

    BitMoves(Point point, List<Proposer> proposers) {
        this.point = point;
        this.program = point.program;
        this.proposers = proposers;
        this.draft = new Draft(point);
        this.count = proposers.stream().mapToInt(Proposer::count).sum();
        this.steps = new double[program.size];
        this.owners = new int[program.size];
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public int stages() {
        return proposers.stream().mapToInt(Proposer::stages).max().orElseThrow();
    }

    @Override
    public double[] values() {
        return point.copyOfValues();
    }

    @Override
    public Proposal propose(int qubits, int stage, SplittableRandom random) {
        draft.clear(qubits);
        for (int tries = TRIES_PER_QUBIT * qubits; tries > 0 && !draft.isFull(); tries--) {
            pick(random).propose(draft, stage, random);
        }
        return price(draft.moves());
    }

    private Proposer pick(SplittableRandom random) {
        int part = random.nextInt(count);
        int index = 0;
        while (part >= proposers.get(index).count()) {
            part -= proposers.get(index++).count();
        }
        return proposers.get(index);
    }

    private Proposal price(int[][] moves) {
        boolean[][] wasSet = new boolean[moves.length][];
        for (int m = 0; m < moves.length; m++) {
            wasSet[m] = new boolean[moves[m].length];
            for (int k = 0; k < moves[m].length; k++) {
                wasSet[m][k] = draft.isSet(moves[m][k]);
                steps[moves[m][k]] = wasSet[m][k] ? -1 : 1;
                owners[moves[m][k]] = m;
            }
        }
        double[] costs = new double[moves.length];
        double[] sums = new double[moves.length];
        Couplings.Builder interactions = Couplings.builder();
        for (int m = 0; m < moves.length; m++) {
            Arrays.fill(sums, 0);
            for (int bit : moves[m]) {
                costs[m] += steps[bit] * point.gradient[bit];
                addProducts(bit, moves, m, sums);
            }
            costs[m] += sums[m] / 2;
            for (int other = 0; other < m; other++) {
                if (sums[other] != 0) {
                    interactions.add(m, other, sums[other]);
                }
            }
        }
        for (int[] move : moves) {
            for (int bit : move) {
                steps[bit] = 0;
            }
        }
        return new Proposal(
                costs, interactions.build(moves.length), (spins, allowances) -> make(moves, wasSet, spins, allowances));
    }

    /** Adds a bit's products with the bits of each move up to {@code last}. */
    private void addProducts(int bit, int[][] moves, int last, double[] sums) {
        Couplings couplings = program.couplings;
        if (program.pullWork(bit, moves[last].length) * (last + 1L) < couplings.degree(bit) / 2) {
            for (int m = 0; m <= last; m++) {
                sums[m] += steps[bit] * program.pull(bit, moves[m], moves[m].length, steps);
            }
            return;
        }
        for (int k = couplings.start(bit), end = couplings.end(bit); k < end; k++) {
            int other = couplings.neighbour(k);
            if (steps[other] != 0) {
                sums[owners[other]] += couplings.weight(k) * steps[bit] * steps[other];
            }
        }
    }

    private double make(int[][] moves, boolean[][] wasSet, byte[] spins, double[] allowances) {
        double before = point.objective();
        double allowed = 0;
        BitSet made = new BitSet();
        for (int m = 0; m < moves.length; m++) {
            if (spins[m] > 0 && isUntouched(moves[m], wasSet[m])) {
                flip(moves[m]);
                made.set(m);
                allowed += allowances[m];
            }
        }
        if (point.isFeasible() && point.objective() - before <= allowed) {
            made.stream().flatMap(m -> Arrays.stream(moves[m])).forEach(draft::remember);
            return point.objective() - before;
        }
        made.stream().forEach(m -> flip(moves[m]));
        return 0;
    }

    private boolean isUntouched(int[] move, boolean[] wasSet) {
        for (int k = 0; k < move.length; k++) {
            if (draft.isSet(move[k]) != wasSet[k]) {
                return false;
            }
        }
        return true;
    }

    private void flip(int[] move) {
        for (int bit : move) {
            point.set(bit, 1 - point.values[bit]);
        }
    }
}
