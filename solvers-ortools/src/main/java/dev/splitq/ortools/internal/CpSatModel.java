package dev.splitq.ortools.internal;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.LinearConstraintProto;
import dev.splitq.internal.linear.LinearProgram;
import dev.splitq.internal.linear.LinearProgram.Row;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A program over whole columns, in CP-SAT's 64-bit integers. Coefficients that are not whole are scaled and rounded, and
 * each side gives way by the most that the rounding can add up to. So no feasible point is lost, and a bound or a proof
 * of infeasibility holds for the program itself.
 */
final class CpSatModel {
    /** CP-SAT needs finite domains. Cutting one short at this size loses points, and so every claim. */
    private static final double LARGEST_VALUE = 0x1p31;

    /** Sums stay exact in doubles up to this, and far from overflow in CP-SAT. */
    private static final double LARGEST_ACTIVITY = 0x1p52;

    /** CP-SAT's presolve is less well tried on larger coefficients. */
    private static final double LARGEST_COEFFICIENT = 0x1p42;

    private final CpModelProto.Builder proto = CpModelProto.newBuilder();
    private final double[] reach;
    private final Rounded objective;
    private boolean complete = true;

    /** Whole coefficients that are {@code factor} times some others, to within {@code error} in any activity. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Rounded(long[] coefficients, double factor, double error) {}

    CpSatModel(LinearProgram program, double[] start) {
        reach = new double[program.size()];
        for (int j = 0; j < program.size(); j++) {
            double lower = Math.max(program.lower()[j], Math.min(program.upper()[j], 0) - LARGEST_VALUE);
            double upper = Math.min(program.upper()[j], Math.max(program.lower()[j], 0) + LARGEST_VALUE);
            complete &= lower == program.lower()[j] && upper == program.upper()[j];
            reach[j] = Math.max(Math.abs(lower), Math.abs(upper));
            proto.addVariablesBuilder().addDomain((long) lower).addDomain((long) upper);
            proto.getSolutionHintBuilder().addVars(j).addValues((long) Math.max(lower, Math.min(upper, start[j])));
        }
        if (!program.admits(start)) {
            proto.clearSolutionHint();
        }
        program.rows().forEach(this::add);
        int[] priced = IntStream.range(0, program.size())
                .filter(j -> program.costs()[j] != 0)
                .toArray();
        objective = round(
                priced,
                Arrays.stream(priced).mapToDouble(j -> program.costs()[j]).toArray());
        CpObjectiveProto.Builder costs = proto.getObjectiveBuilder();
        for (int k = 0; k < priced.length; k++) {
            costs.addVars(priced[k]).addCoeffs(objective.coefficients()[k]);
        }
    }

    CpModelProto proto() {
        return proto.build();
    }

    /** Returns whether every point of the program is a point of this model. */
    boolean isComplete() {
        return complete;
    }

    /** Turns a lower bound on the rounded objective into one on the program's. */
    double bound(double rounded) {
        return complete ? (rounded - objective.error()) / objective.factor() : Double.NEGATIVE_INFINITY;
    }

    private void add(Row row) {
        Rounded rounded = round(row.columns(), row.coefficients());
        LinearConstraintProto.Builder linear = proto.addConstraintsBuilder().getLinearBuilder();
        for (int k = 0; k < row.columns().length; k++) {
            if (rounded.coefficients()[k] != 0) {
                linear.addVars(row.columns()[k]).addCoeffs(rounded.coefficients()[k]);
            }
        }
        long lower = side(Math.ceil(row.lower() * rounded.factor() - rounded.error()));
        long upper = side(Math.floor(row.upper() * rounded.factor() + rounded.error()));
        // An empty domain is one that no activity meets.
        if (lower <= upper) {
            linear.addDomain(lower).addDomain(upper);
        }
    }

    private static long side(double value) {
        return (long) Math.max(-2 * LARGEST_ACTIVITY, Math.min(2 * LARGEST_ACTIVITY, value));
    }

    private Rounded round(int[] columns, double[] coefficients) {
        double activity = 0;
        double largest = 0;
        boolean whole = true;
        for (int k = 0; k < columns.length; k++) {
            activity += Math.abs(coefficients[k]) * reach[columns[k]];
            largest = Math.max(largest, Math.abs(coefficients[k]));
            whole &= coefficients[k] == Math.rint(coefficients[k]);
        }
        double room = Math.min(LARGEST_ACTIVITY / activity, LARGEST_COEFFICIENT / largest);
        double factor = whole && room >= 1 ? 1 : Math.scalb(1.0, Math.getExponent(room));
        long[] rounded = new long[columns.length];
        double error = 0;
        for (int k = 0; k < columns.length; k++) {
            rounded[k] = Math.round(coefficients[k] * factor);
            error += Math.abs(coefficients[k] * factor - (double) rounded[k]) * reach[columns[k]];
        }
        return new Rounded(rounded, factor, Math.ceil(error));
    }
}
