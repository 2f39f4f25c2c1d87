package dev.splitq.classical.internal.lattice;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Solves a few equalities of bits with large whole coefficients, as in market split and subset sum, by a {@link
 * SignSearch}. A row may be soft or have slacks, and is then aimed at with its slacks at their cheapest.
 */
public final class DenseEqualities {
    /** Rows with smaller coefficients are counts, which local search handles. */
    private static final double SMALLEST_SCALE = 4;

    /** Squared lengths must keep their last digits in a double. */
    private static final double LARGEST_SCALE = 1e6;

    /** The rows must determine at least this share of the bits, or else solutions abound. */
    private static final double LEAST_DETERMINED = 0.5;

    private final Program program;
    private final int[] bits;
    private final int[] rows;

    private DenseEqualities(Program program, int[] bits, int[] rows) {
        this.program = program;
        this.bits = bits;
        this.rows = rows;
    }

    /**
     * Returns a feasible point that meets the equalities and beats a start, if the program is of this kind, the start does
     * not meet them already, and one turns up within the work.
     */
    public static Optional<double[]> solve(
            Program program, double[] start, double work, SplittableRandom random, Meter meter) {
        int[] bits = program.definitions().independents();
        if (bits.length >= SignSearch.MOST_SIGNS || !Arrays.stream(bits).allMatch(program::isBit)) {
            return Optional.empty();
        }
        int[] rows = IntStream.range(0, program.rows.length)
                .filter(r -> isCandidate(program, r))
                .toArray();
        return rows.length == 0
                ? Optional.empty()
                : new DenseEqualities(program, bits, rows).search(start, work, random, meter);
    }

    private static boolean isCandidate(Program program, int row) {
        return program.rowLower[row] == program.rowUpper[row]
                && !program.rows[row].isQuadratic()
                && !program.definitions().hasDefinedTerm(row)
                && program.rowScale[row] <= LARGEST_SCALE
                && IntStream.range(program.rowStarts[row], program.rowStarts[row + 1])
                        .allMatch(k -> program.entryValue[program.rowEntries[k]] % 1 == 0);
    }

    private Optional<double[]> search(double[] start, double work, SplittableRandom random, Meter meter) {
        double[][] inSigns = Arrays.stream(rows)
                .mapToObj(this::inSigns)
                .filter(row -> Double.isFinite(row[bits.length]))
                .toArray(double[][]::new);
        double determined = Arrays.stream(inSigns)
                .mapToDouble(row -> Math.log1p(Math.sqrt(Basis.dot(row, row, bits.length))) / Math.log(2))
                .sum();
        Point point = new Point(program, start, meter);
        double[] startSigns = IntStream.rangeClosed(0, bits.length)
                .mapToDouble(b -> b < bits.length ? 2 * point.value(bits[b]) - 1 : 1)
                .toArray();
        if (determined < LEAST_DETERMINED * bits.length
                || Arrays.stream(rows).allMatch(r -> program.rowScale[r] < SMALLEST_SCALE)
                || Arrays.stream(inSigns).allMatch(row -> Basis.dot(row, startSigns, row.length) == 0)) {
            return Optional.empty();
        }
        // Missing a row by 1 moves its image by 2, which then takes a vector out of the radius.
        double weight = Math.ceil(Math.sqrt(bits.length));
        Arrays.stream(inSigns).forEach(row -> Arrays.setAll(row, b -> weight * row[b]));
        var toBeat = point.score();
        List<double[]> found = new ArrayList<>();
        SignSearch.run(
                inSigns,
                1,
                signs -> {
                    for (int b = 0; b < bits.length; b++) {
                        point.set(bits[b], signs[b] > 0 ? 1 : 0);
                    }
                    point.settle();
                    return point.isFeasible() && point.score().beats(toBeat) && found.add(point.copyOfValues());
                },
                random,
                meter,
                meter.stretch(work));
        return found.stream().findFirst();
    }

    /** Returns twice a row's excess as a linear form in the bits' signs and a last sign of +1. */
    private double[] inSigns(int row) {
        double[] form = new double[bits.length + 1];
        form[bits.length] = -2 * program.rowLower[row];
        for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1]; k++) {
            int i = program.entryVariable[program.rowEntries[k]];
            double coefficient = program.entryValue[program.rowEntries[k]];
            int place = Arrays.binarySearch(bits, i);
            if (place >= 0) {
                form[place] = coefficient;
            }
            form[bits.length] += place >= 0 ? coefficient : 2 * coefficient * cheapest(i);
        }
        return form;
    }

    /** Returns a fixed variable's value or a slack's cheapest, which is not finite if it costs nothing. */
    private double cheapest(int variable) {
        double slope = program.model.linear(variable);
        double square = program.model.square(variable);
        if (program.lower[variable] == program.upper[variable] || square > 0) {
            return program.nearest(variable, -slope / (2 * square));
        }
        return slope == 0 ? Double.NaN : slope > 0 ? program.lower[variable] : program.upper[variable];
    }
}
