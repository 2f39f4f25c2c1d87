package dev.splitq.classical.internal.local;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Wedelin's heuristic for set partitioning, covering and packing, where overlapping rows leave local search no feasible
 * move. Each row in turn puts its Lagrange multiplier in the middle between its two cheapest reduced costs, and pushes
 * those apart. The push grows until the negative reduced costs are a feasible point, and then starts again from none. A pass takes
 * time linear in the rows' terms. Products in the objective are linearised at the best point so far.
 */
public final class InTheMiddle {
    /** How much of a row's earlier pushes is left at its next turn. */
    private static final double MEMORY = 0.5;

    /** The push is a share of the gap between the two reduced costs. It grows by this much a pass, up to a limit. */
    private static final double PUSH_PER_PASS = 1.5e-4;

    private static final double MOST_PUSH = 0.2;

    /** The gap counts as wider by this share of a typical cost, so that ties are pushed apart too. */
    private static final double EXTRA_GAP = 0.4;

    /** The share of that by which the costs are perturbed at the start. */
    private static final double JITTER = 1e-3;

    /** Beyond this many products for each variable, a linearisation says little. */
    private static final int MOST_PRODUCTS_PER_VARIABLE = 4;

    private final Program program;
    private final Point point;
    private final SplittableRandom random;
    private final int[] members;
    private final double[] costs;
    private final double[] reduced;
    private final double[] multipliers;
    private final double[] pushes;
    private final double extraGap;

    private InTheMiddle(Point point, SplittableRandom random) {
        this.point = point;
        this.random = random;
        program = point.program;
        members = Arrays.stream(program.rowEntries)
                .map(e -> program.entryVariable[e])
                .toArray();
        costs = point.gradient.clone();
        double typical = Arrays.stream(costs).map(Math::abs).average().orElse(0);
        extraGap = EXTRA_GAP * (typical > 0 ? typical : 1);
        reduced = new double[program.size];
        Arrays.setAll(
                reduced,
                i -> program.isBit(i) ? costs[i] + JITTER * extraGap * random.nextDouble() : Double.POSITIVE_INFINITY);
        multipliers = new double[program.rows.length];
        pushes = new double[members.length];
    }

    /** Returns whether every row asks for one of some bits, or at least or at most one, and the objective is nearly linear. */
    public static boolean suits(Program program) {
        return program.rows.length > 1
                && !program.products.any()
                && program.couplings.pairCount() <= (long) MOST_PRODUCTS_PER_VARIABLE * program.size
                && IntStream.range(0, program.size)
                        .allMatch(i -> program.isBit(i) || (program.lower[i] == 0 && program.upper[i] == 0))
                && Arrays.stream(program.entryValue).allMatch(coefficient -> coefficient == 1)
                && IntStream.range(0, program.rows.length)
                        .allMatch(r -> program.hard[r]
                                && program.rowLower[r] <= 1
                                && (program.rowUpper[r] == 1 || program.rowUpper[r] >= program.rowSize(r)));
    }

    /** Returns the best feasible point that some work finds for a program that {@link #suits}. */
    public static Optional<double[]> run(
            Program program, double[] start, double work, SplittableRandom random, Meter meter) {
        return new InTheMiddle(new Point(program, start, meter), random).search(meter.stretch(work));
    }

    private Optional<double[]> search(Meter.Stretch stretch) {
        int[] order = IntStream.range(0, program.rows.length).toArray();
        double[] best = null;
        double bestObjective = Double.POSITIVE_INFINITY;
        double push = 0;
        while (!stretch.isOver()) {
            for (int k = 0; k < order.length; k++) {
                int other = random.nextInt(k, order.length);
                int row = order[other];
                order[other] = order[k];
                order[k] = row;
                balance(row, push);
            }
            point.meter.add(members.length / 2 + program.size / 4 + 1);
            for (int i = 0; i < reduced.length; i++) {
                point.set(i, reduced[i] < 0 ? 1 : 0);
            }
            if (point.isFeasible() && point.objective() < bestObjective) {
                bestObjective = point.objective();
                best = point.copyOfValues();
                linearise();
            }
            push = point.isFeasible() || push > MOST_PUSH ? 0 : push + PUSH_PER_PASS;
        }
        return Optional.ofNullable(best);
    }

    private void linearise() {
        for (int i = 0; i < costs.length; i++) {
            reduced[i] += point.gradient[i] - costs[i];
            costs[i] = point.gradient[i];
        }
    }

    private void balance(int row, double push) {
        int start = program.rowStarts[row];
        int end = program.rowStarts[row + 1];
        double least = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        int cheapest = start;
        for (int k = start; k < end; k++) {
            double cost = reduced[members[k]] + multipliers[row] + (1 - MEMORY) * pushes[k];
            reduced[members[k]] = cost;
            if (cost < second) {
                second = cost < least ? least : cost;
                cheapest = cost < least ? k : cheapest;
                least = cost < least ? cost : least;
            }
        }
        second = Double.isFinite(second) ? second : Math.abs(least) + extraGap;
        boolean binds = Double.isFinite(least)
                && (least >= 0
                        ? program.rowLower[row] > 0
                        : second >= 0 ? program.rowLower[row] == program.rowUpper[row] : program.rowUpper[row] == 1);
        multipliers[row] = binds ? (least + second) / 2 : 0;
        double apart = binds ? push * (second - least + extraGap) : 0;
        for (int k = start; k < end; k++) {
            double own = k == cheapest ? apart : -apart;
            pushes[k] = MEMORY * pushes[k] + own;
            reduced[members[k]] -= multipliers[row] + own;
        }
    }
}
