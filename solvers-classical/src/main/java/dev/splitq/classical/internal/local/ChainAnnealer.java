package dev.splitq.classical.internal.local;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Simulated annealing on the objective plus weighted violation. A proposal is a {@link Chain}, which grows until it
 * passes the Metropolis test or can grow no more. Temperatures come from the uphill moves around a local minimum.
 */
public final class ChainAnnealer {
    private static final int PROPOSALS_PER_BATCH = 64;
    /** While a row is violated, one proposal in this many starts from such a row. */
    private static final int REPAIR_PERIOD = 4;

    /** Weights that change much within a sweep act as noise that no cooling removes. */
    private static final double ADAPTATION_PER_SWEEP = 0.3;

    private static final double QUENCH_PASSES = 6;
    private static final int PROBES = 400;
    private static final double HOT_SHARE_OF_MEDIAN = 0.3;
    private static final double COLD_SHARE_OF_SMALL = 0.08;
    private static final double MIN_COOLING = 8;
    /** A few probes miss the smallest rises of a large neighbourhood, so the rest of a run cools further. */
    private static final double MAIN_SHARE = 0.72;

    private static final double TAIL_COOLING = 10;
    /** The share of a run that is spent on a last descent. */
    private static final double DESCENT_SHARE = 0.04;

    /** How often each row may be violated early in a lax run, and how far into the run that lasts. */
    private static final double LAXITY = 0.3;

    private static final double LAX_SHARE = 0.8;

    /** Changes below this share of the objective may be rounding errors. */
    private static final double ROUNDING = 1e-13;

    private final Program program;
    private final Meter meter;
    private final SplittableRandom random;
    private final Walk walk;
    private final Point point;
    private final Chain chain;
    private final BestPoint best;
    private final Swaps swaps;
    private double hot;
    private double cold;

    public ChainAnnealer(Program program, double[] start, SplittableRandom random, Meter meter) {
        this.program = program;
        this.meter = meter;
        this.random = random;
        walk = new Walk(program, start, random, meter, ADAPTATION_PER_SWEEP * PROPOSALS_PER_BATCH);
        point = walk.point;
        chain = walk.chain;
        best = walk.best;
        swaps = new Swaps(point, best, random);
    }

    /**
     * Shares the passes among runs, and returns the best point of a first descent and of each run. A start that is
     * already a feasible local minimum is refined: its runs reheat it by a random amount instead of melting it.
     */
    public List<double[]> run(double passes, int runs) {
        List<double[]> found = new ArrayList<>();
        if (walk.size() == 0) {
            return List.of(best.copyOfValues());
        }
        boolean feasibleStart = point.isFeasible();
        double startObjective = point.objective();
        descend(QUENCH_PASSES * program.passWork());
        found.add(best.copyOfValues());
        point.jumpTo(found.get(0));
        measureTemperatures();
        boolean refine = feasibleStart && startObjective - best.objective() <= hot;
        for (int run = 0; run < runs && !meter.expired(); run++) {
            if (refine) {
                point.jumpTo(found.get(0));
            }
            double reheat = refine ? random.nextDouble(0.4, 1.1) : random.nextDouble(0.9, 1.25);
            anneal(cold * Math.pow(hot / cold, reheat), passes / runs * program.passWork());
            found.add(best.copyOfValues());
        }
        return found;
    }

    private void anneal(double from, double work) {
        Meter.Stretch stretch = meter.stretch(work * (1 - DESCENT_SHARE));
        // Lax runs suit set partitioning and strict ones suit conflict graphs, and the rows do not say which this is.
        double laxity = random.nextBoolean() ? LAXITY : 0;
        boolean leftStart = false;
        for (double progress = 0; progress < 1; progress = stretch.progress()) {
            batch(temperature(from, progress), laxity * Math.max(0, LAX_SHARE - progress));
            if (!leftStart && progress > 0.1) {
                // Otherwise a run that ends above its start would return the start, and add no diversity.
                leftStart = true;
                point.refresh();
                best.restart();
            }
        }
        if (best.isFeasible()) {
            point.jumpTo(best.copyOfValues());
            best.restart();
        }
        descend(Math.max(work * DESCENT_SHARE, (double) program.passWork()));
    }

    private double temperature(double from, double progress) {
        return progress < MAIN_SHARE
                ? from * Math.pow(cold / from, progress / MAIN_SHARE)
                : cold * Math.pow(TAIL_COOLING, (MAIN_SHARE - progress) / (1 - MAIN_SHARE));
    }

    private void descend(double work) {
        walk.weights.stiffen();
        Meter.Stretch stretch = meter.stretch(work);
        while (!stretch.isOver()) {
            batch(0, 0);
        }
    }

    private void batch(double temperature, double laxity) {
        for (int k = 0; k < PROPOSALS_PER_BATCH; k++) {
            if (k % REPAIR_PERIOD != 0 || point.isFeasible() || !chain.startAtViolatedRow()) {
                walk.startNext();
            }
            double threshold = temperature * random.nextExponential();
            do {
                if (chain.change() <= threshold) {
                    chain.apply();
                    best.offerIfFeasible();
                    break;
                }
            } while (chain.extend());
        }
        swaps.propose(temperature);
        walk.weights.adapt(laxity);
        best.offer();
    }

    private void measureTemperatures() {
        double[] rises = new double[PROBES];
        int count = probe(rises, true);
        if (count < PROBES / 20) {
            count = probe(rises, false);
        }
        Arrays.sort(rises, 0, count);
        hot = count == 0 ? 1 : HOT_SHARE_OF_MEDIAN * rises[count / 2];
        cold = Math.min(hot / MIN_COOLING, count == 0 ? 1 : COLD_SHARE_OF_SMALL * rises[count / 20]);
    }

    /** Collects the sizes of the changes that random chains would make to the objective. */
    private int probe(double[] rises, boolean onlyKeepingRows) {
        int count = 0;
        for (int k = Math.min(PROBES, 8 * walk.size() + 20); k > 0; k--) {
            walk.startAnywhere();
            if (onlyKeepingRows) {
                chain.complete();
            }
            double rise = Math.abs(chain.objectiveChange());
            if (rise > ROUNDING * Math.abs(point.objective()) && (chain.keepsRows() || !onlyKeepingRows)) {
                rises[count++] = rise;
            }
        }
        return count;
    }
}
