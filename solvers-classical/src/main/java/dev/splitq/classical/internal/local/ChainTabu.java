package dev.splitq.classical.internal.local;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Tabu search on the objective plus weighted violation. Each step makes the best of a list of candidate {@link Chain}s
 * that move no recently moved variable. A stalled search goes back to its best point and makes a few random moves.
 */
public final class ChainTabu {
    private static final int MAX_CANDIDATES = 256;
    private static final int MIN_STALL_STEPS = 200;

    private final Program program;
    private final Meter meter;
    private final SplittableRandom random;
    private final int[] free;
    private final Point point;
    private final RowWeights weights;
    private final Chain chain;
    private final BestPoint best;
    private final long[] freeAt;
    private final int[] chosenVariables = new int[Chain.MAX_LINKS];
    private final double[] chosenValues = new double[Chain.MAX_LINKS];
    private int chosenLength;
    private double chosenChange;
    private int cursor;
    private long clock;

    public ChainTabu(Program program, double[] start, SplittableRandom random, Meter meter) {
        this.program = program;
        this.meter = meter;
        this.random = random;
        free = program.freeVariables(true, true);
        point = new Point(program, start, meter);
        weights = new RowWeights(point);
        chain = new Chain(point, weights, random);
        best = new BestPoint(point);
        freeAt = new long[program.size];
    }

    /** Shares the passes among runs, and returns the best point of each. Later runs start far from the one before. */
    public List<double[]> run(double passes, int runs) {
        List<double[]> found = new ArrayList<>();
        do {
            Meter.Stretch stretch = meter.stretch(passes / runs * program.passWork());
            while (free.length > 0 && !stretch.isOver()) {
                searchUntilStalled(stretch);
                point.jumpTo(best.copyOfValues());
                shake(1 + random.nextInt(2 + Math.min(free.length, MAX_CANDIDATES) / 4));
            }
            found.add(best.copyOfValues());
            shake(free.length);
            best.restart();
        } while (found.size() < runs && !meter.expired());
        return found;
    }

    private void searchUntilStalled(Meter.Stretch stretch) {
        int longestTenure = 2 + random.nextInt(2 + Math.min(free.length, MAX_CANDIDATES) / 6);
        for (int stalled = 0; stalled < MIN_STALL_STEPS + free.length && !stretch.isOver(); stalled++) {
            double record = best.objective();
            choose();
            clock++;
            for (int k = 0; k < chosenLength; k++) {
                point.set(chosenVariables[k], chosenValues[k]);
                freeAt[chosenVariables[k]] = clock + 1 + random.nextInt(longestTenure);
            }
            weights.adapt(0);
            best.offer();
            if (best.objective() < record - 1e-12 * Math.abs(record)) {
                stalled = 0;
            }
        }
    }

    private void choose() {
        chosenLength = 0;
        chosenChange = Double.POSITIVE_INFINITY;
        if (chain.startAtViolatedRow()) {
            considerPrefixes();
        }
        // A model too large to scan at each step would never reach a local minimum if it waited for the best move.
        boolean takeFirstGain = free.length > MAX_CANDIDATES;
        for (int k = Math.min(free.length, MAX_CANDIDATES); k > 0 && !(takeFirstGain && chosenChange < 0); k--) {
            cursor = cursor + 1 == free.length ? 0 : cursor + 1;
            chain.start(free[cursor]);
            considerPrefixes();
        }
        if (!takeFirstGain) {
            cursor = random.nextInt(free.length);
        }
    }

    private void considerPrefixes() {
        boolean banned = false;
        do {
            banned |= freeAt[chain.variable(chain.length() - 1)] > clock;
            if (chain.change() < chosenChange && (!banned || beatsRecord())) {
                chosenChange = chain.change();
                chosenLength = chain.length();
                for (int k = 0; k < chosenLength; k++) {
                    chosenVariables[k] = chain.variable(k);
                    chosenValues[k] = chain.target(k);
                }
            }
        } while (chain.extend());
    }

    private boolean beatsRecord() {
        double margin = 1e-12 * Math.abs(best.objective());
        return point.isFeasible()
                && chain.keepsRows()
                && point.objective() + chain.objectiveChange() < best.objective() - margin;
    }

    private void shake(int moves) {
        for (int k = 0; k < moves && !meter.expired(); k++) {
            chain.start(free[random.nextInt(free.length)]);
            chain.complete();
            chain.apply();
        }
    }
}
