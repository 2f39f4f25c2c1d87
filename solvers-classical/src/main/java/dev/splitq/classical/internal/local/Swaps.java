package dev.splitq.classical.internal.local;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Couplings;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Metropolis swaps of coupled binaries that every row treats alike, such as neighbouring sites under a cardinality row.
 * No row notices such a swap, so judging it takes a few operations, where a {@link Chain} takes a hundred.
 */
final class Swaps {
    private static final int MAX_DEGREE = 256;
    private static final int MAX_PER_BATCH = 1024;
    /** A rise of this many temperatures passes too rarely to be worth a random number. */
    private static final double HOPELESS = 10;

    private final Point point;
    private final BestPoint best;
    private final SplittableRandom random;
    private int[] firsts = new int[0];
    private int[] seconds = new int[0];
    /** The part of each swap's change that is not in the gradient. */
    private double[] curvatures = new double[0];

    private int count;
    private int cursor;

    Swaps(Point point, BestPoint best, SplittableRandom random) {
        this.point = point;
        this.best = best;
        this.random = random;
        Program program = point.program;
        Couplings couplings = program.couplings;
        for (int i = 0; i < program.size; i++) {
            for (int k = couplings.start(i); k < couplings.end(i) && couplings.degree(i) <= MAX_DEGREE; k++) {
                int j = couplings.neighbour(k);
                if (j > i && areTwins(program, i, j)) {
                    add(i, j, program.model.square(i) + program.model.square(j) - couplings.weight(k));
                }
            }
        }
    }

    void propose(double temperature) {
        double[] values = point.values;
        double[] gradient = point.gradient;
        double hopeless = HOPELESS * temperature;
        int end = Math.min(count, cursor + MAX_PER_BATCH);
        for (int k = cursor; k < end; k++) {
            int first = firsts[k];
            int second = seconds[k];
            double step = values[second] - values[first];
            // Equal values are priced out instead of tested for, since no branch predictor can learn them.
            double change =
                    step * (gradient[first] - gradient[second]) + curvatures[k] + (1 - step * step) * Double.MAX_VALUE;
            if (change <= hopeless && change <= temperature * random.nextExponential()) {
                point.set(first, values[second]);
                point.set(second, 1 - values[second]);
                best.offerIfFeasible();
            }
        }
        point.meter.add((end - cursor) / 2);
        cursor = end == count ? 0 : end;
    }

    private void add(int first, int second, double curvature) {
        if (count == firsts.length) {
            firsts = Arrays.copyOf(firsts, 2 * count + 16);
            seconds = Arrays.copyOf(seconds, firsts.length);
            curvatures = Arrays.copyOf(curvatures, firsts.length);
        }
        firsts[count] = first;
        seconds[count] = second;
        curvatures[count++] = curvature;
    }

    private static boolean areTwins(Program program, int i, int j) {
        int[] starts = program.columnStarts;
        return Arrays.equals(program.entryRow, starts[i], starts[i + 1], program.entryRow, starts[j], starts[j + 1])
                && Arrays.equals(
                        program.entryValue, starts[i], starts[i + 1], program.entryValue, starts[j], starts[j + 1])
                && isPlainBit(program, i)
                && isPlainBit(program, j);
    }

    private static boolean isPlainBit(Program program, int variable) {
        boolean plain = program.isBit(variable) && !program.definitions().isDefined(variable);
        for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1] && plain; e++) {
            plain = !program.products.involve(e);
        }
        return plain;
    }
}
