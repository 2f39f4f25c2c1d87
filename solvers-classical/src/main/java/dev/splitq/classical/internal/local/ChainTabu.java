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

    /** Changes below this share of the objective may be rounding errors. */
    private static final double ROUNDING = 1e-13;

    private final Program program;
    private final Meter meter;
    private final SplittableRandom random;
    private final Walk walk;
    private final Point point;
    private final Chain chain;
    private final BestPoint best;
    private final long[] freeAt;
    private final int[] chosenVariables;
    private final double[] chosenValues;
    private int chosenLength;
    private double chosenChange;
    private long clock;

    public ChainTabu(Program program, double[] start, SplittableRandom random, Meter meter) {
        this.program = program;
        this.meter = meter;
        this.random = random;
        walk = new Walk(program, start, random, meter, Double.POSITIVE_INFINITY);
        point = walk.point;
        chain = walk.chain;
        best = walk.best;
        chosenVariables = new int[program.size];
        chosenValues = new double[program.size];
        freeAt = new long[program.size];
    }

    /** Shares the passes among runs, and returns the best point of each. Later runs start far from the one before. */
    public List<double[]> run(double passes, int runs) {
        List<double[]> found = new ArrayList<>();
        do {
            Meter.Stretch stretch = meter.stretch(passes / runs * program.passWork());
            while (walk.size() > 0 && !stretch.isOver()) {
                searchUntilStalled(stretch);
                point.jumpTo(best.copyOfValues());
                shake(1 + random.nextInt(2 + Math.min(walk.size(), MAX_CANDIDATES) / 4));
            }
            found.add(best.copyOfValues());
            shake(walk.size());
            best.restart();
        } while (found.size() < runs && !meter.expired());
        return found;
    }

    private void searchUntilStalled(Meter.Stretch stretch) {
        int longestTenure = 2 + random.nextInt(2 + Math.min(walk.size(), MAX_CANDIDATES) / 6);
        for (int stalled = 0; stalled < MIN_STALL_STEPS + walk.size() && !stretch.isOver(); stalled++) {
            double record = best.objective();
            choose();
            clock++;
            for (int k = 0; k < chosenLength; k++) {
                point.set(chosenVariables[k], chosenValues[k]);
                freeAt[chosenVariables[k]] = clock + 1 + random.nextInt(longestTenure);
            }
            walk.weights.adapt(0);
            best.offer();
            if (best.objective() < record - ROUNDING * Math.abs(record)) {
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
        boolean takeFirstGain = walk.size() > MAX_CANDIDATES;
        for (int k = Math.min(walk.size(), MAX_CANDIDATES); k > 0 && !(takeFirstGain && chosenChange < 0); k--) {
            walk.startNext();
            considerPrefixes();
        }
        if (!takeFirstGain) {
            walk.skip();
        }
    }

    private void considerPrefixes() {
        boolean banned = false;
        do {
            banned |= freeAt[chain.lastLink()] > clock;
            if (chain.change() < chosenChange && (!banned || beatsRecord())) {
                chosenChange = chain.change();
                chosenLength = chain.move().size();
                for (int k = 0; k < chosenLength; k++) {
                    chosenVariables[k] = chain.move().variable(k);
                    chosenValues[k] = chain.move().target(chosenVariables[k]);
                }
            }
        } while (chain.extend());
    }

    private boolean beatsRecord() {
        double margin = ROUNDING * Math.abs(best.objective());
        return point.isFeasible()
                && chain.keepsRows()
                && point.objective() + chain.objectiveChange() < best.objective() - margin;
    }

    private void shake(int moves) {
        for (int k = 0; k < moves && !meter.expired(); k++) {
            walk.startAnywhere();
            chain.complete();
            chain.apply();
        }
    }
}
