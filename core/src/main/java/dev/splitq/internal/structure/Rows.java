package dev.splitq.internal.structure;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads each hard row over bits, alone and free of its scale, as a count, a capacity or conflicts. */
final class Rows {
    /** Doubles that differ by this share are the same number, rounded differently. */
    private static final double ROUNDING = 1e-12;

    /** However small a row's coefficients are, the model's tolerance counts as no more than this much of one. */
    private static final double MOST_SLACK = 1e-4;

    final Role[] roles;
    final List<Count> counts = new ArrayList<>();
    final List<Capacity> capacities = new ArrayList<>();

    /** Pairs that may not both be set. Where most rows are such pairs, they are kept here and not as counts, which is cheaper. */
    final List<int[]> pairs = new ArrayList<>();

    private final Bits bits;
    private final boolean mostlyPairs;
    private final Map<IntBuffer, Count> countsBySupport = new HashMap<>();

    Rows(Bits bits) {
        this.bits = bits;
        List<Constraint> constraints = bits.model.constraints();
        roles = new Role[constraints.size()];
        mostlyPairs = 2
                        * constraints.stream()
                                .filter(row -> row.linearPart().size() == 2)
                                .count()
                > roles.length;
        for (int r = 0; r < roles.length; r++) {
            Constraint row = constraints.get(r);
            roles[r] = !row.isHard() ? Role.SIDE : row.isQuadratic() ? readProducts(row) : readLinear(r, row);
        }
    }

    /** Products of binaries that must sum to nothing are conflicts. */
    private Role readProducts(Constraint row) {
        double sign = Math.signum(row.productCoefficient(0));
        if (row.linearPart().size() > 0 || (sign > 0 ? row.upper() : row.lower()) != 0) {
            return Role.SIDE;
        }
        List<int[]> found = new ArrayList<>();
        for (int k = 0; k < row.productCount(); k++) {
            int first = row.firstFactor(k);
            int second = row.secondFactor(k);
            if (first == second || !isBinary(first) || !isBinary(second) || sign * row.productCoefficient(k) < 0) {
                return Role.SIDE;
            }
            found.add(new int[] {first, second});
        }
        pairs.addAll(found);
        return Role.CONFLICT;
    }

    private boolean isBinary(int variable) {
        return bits.isBit(variable) && bits.base(variable) == 0;
    }

    private Role readLinear(int index, Constraint row) {
        int[] members = new int[row.size()];
        double[] weights = new double[row.size()];
        int size = 0;
        double constant = 0;
        double sign = 0;
        for (int k = 0; k < row.size(); k++) {
            int v = row.variable(k);
            double coefficient = row.coefficient(k);
            constant += coefficient * bits.base(v);
            if (coefficient == 0 || bits.isFixed(v)) {
                continue;
            }
            if (!bits.isBit(v) || sign * coefficient < 0) {
                return Role.SIDE;
            }
            sign = Math.signum(coefficient);
            members[size] = v;
            weights[size++] = Math.abs(coefficient) * bits.step(v);
        }
        if (size == 0) {
            return row.admits(constant) ? Role.REDUNDANT : Role.SIDE;
        }
        return readSum(
                index,
                size == members.length ? members : Arrays.copyOf(members, size),
                size == weights.length ? weights : Arrays.copyOf(weights, size),
                sign > 0 ? row.lower() - constant : constant - row.upper(),
                sign > 0 ? row.upper() - constant : constant - row.lower());
    }

    private Role readSum(int index, int[] members, double[] weights, double lower, double upper) {
        double least = Double.POSITIVE_INFINITY;
        double second = least;
        double most = 0;
        double total = 0;
        for (double weight : weights) {
            second = Math.min(second, Math.max(least, weight));
            least = Math.min(least, weight);
            most = Math.max(most, weight);
            total += weight;
        }
        double slack = Math.max(ROUNDING * total, Math.min(Model.TOLERANCE, MOST_SLACK * least));
        double from = lower - slack;
        double to = upper + slack;
        if (from <= 0 && to >= total) {
            return Role.REDUNDANT;
        }
        if ((most - least) * members.length <= slack) {
            return count(index, members, (int) Math.ceil(from / least), (int) Math.floor(to / least));
        }
        if (from <= least && to >= most && (to < least + second || to >= total)) {
            return count(index, members, from > 0 ? 1 : 0, to >= total ? members.length : 1);
        }
        capacities.add(new Capacity(members, weights, Math.max(0, lower), Math.min(total, upper)));
        return Role.CAPACITY;
    }

    private Role count(int index, int[] members, int min, int max) {
        if (mostlyPairs && members.length == 2 && min <= 0 && max == 1) {
            pairs.add(members);
            return Role.CONFLICT;
        }
        Count count = countsBySupport.computeIfAbsent(IntBuffer.wrap(members), key -> new Count(members));
        if (count.rows.isEmpty()) {
            counts.add(count);
        }
        count.rows.add(index);
        count.tighten(min, max);
        return Role.CARDINALITY;
    }
}
