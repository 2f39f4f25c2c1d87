package dev.splitq.internal.structure;

import dev.splitq.model.Constraint;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds defined variables by peeling. An equality defines the one variable that it can be solved for and that no other
 * equality uses. Removing it may free more, and so the definitions form no cycle.
 */
final class Definitions {
    private static final double ROUNDING = 1e-9;

    private Definitions() {}

    /** Returns definitions among the side rows, each after those that it depends on, and gives those rows their role. */
    static List<Definition> claim(Bits bits, Role[] roles) {
        List<Constraint> rows = bits.model.constraints();
        int[] equalities = IntStream.range(0, roles.length)
                .filter(r -> roles[r] == Role.SIDE
                        && rows.get(r).isHard()
                        && rows.get(r).lower() == rows.get(r).upper())
                .toArray();
        List<int[]> supports =
                Arrays.stream(equalities).mapToObj(r -> support(rows.get(r))).toList();
        List<int[]> solvable = Arrays.stream(equalities)
                .mapToObj(r -> solvableFor(rows.get(r), bits))
                .toList();
        Incidence incidence = new Incidence(bits.size(), supports);
        int[] uses = new int[bits.size()];
        Arrays.setAll(uses, incidence::degree);

        List<Definition> found = new ArrayList<>();
        for (int[] due = IntStream.range(0, equalities.length).toArray(); due.length > 0; ) {
            List<Integer> peeled = new ArrayList<>();
            for (int e : due) {
                int[] own =
                        Arrays.stream(solvable.get(e)).filter(v -> uses[v] == 1).toArray();
                if (own.length == 1) {
                    found.add(new Definition(own[0], equalities[e]));
                    roles[equalities[e]] = Role.DEFINITION;
                    peeled.add(e);
                }
            }
            IntStream.Builder freed = IntStream.builder();
            for (int e : peeled) {
                for (int v : supports.get(e)) {
                    if (--uses[v] == 1) {
                        IntStream.range(0, incidence.degree(v)).forEach(k -> freed.add(incidence.set(v, k)));
                    }
                }
            }
            due = freed.build()
                    .filter(e -> roles[equalities[e]] == Role.SIDE)
                    .distinct()
                    .toArray();
        }
        Collections.reverse(found);
        return List.copyOf(found);
    }

    private static int[] support(Constraint row) {
        Constraint linear = row.linearPart();
        IntStream variables = IntStream.range(0, linear.size()).map(linear::variable);
        return (row.isQuadratic() ? IntStream.concat(variables, factors(row)).distinct() : variables).toArray();
    }

    private static IntStream factors(Constraint row) {
        return IntStream.range(0, row.productCount())
                .flatMap(k -> IntStream.of(row.firstFactor(k), row.secondFactor(k)));
    }

    /** A bit in a linear row is left out, because nearly every value of the others would put it out of its bounds. */
    private static int[] solvableFor(Constraint row, Bits bits) {
        Constraint linear = row.linearPart();
        int[] factors = factors(row).sorted().toArray();
        double unit = wholeUnit(row, bits);
        return IntStream.range(0, linear.size())
                .filter(k -> bits.model.type(linear.variable(k)) == VarType.REAL
                        ? linear.coefficient(k) != 0
                        : Math.abs(Math.abs(linear.coefficient(k)) - unit) <= ROUNDING * unit)
                .map(linear::variable)
                .filter(v -> !bits.isFixed(v) && (row.isQuadratic() || !bits.isBit(v)))
                .filter(v -> Arrays.binarySearch(factors, v) < 0)
                .toArray();
    }

    /** Returns the least coefficient if it divides all of a row over whole variables, and otherwise NaN. */
    private static double wholeUnit(Constraint row, Bits bits) {
        Constraint linear = row.linearPart();
        double[] coefficients = IntStream.range(0, linear.size() + row.productCount())
                .mapToDouble(k -> k < linear.size() ? linear.coefficient(k) : row.productCoefficient(k - linear.size()))
                .map(Math::abs)
                .toArray();
        double unit = Arrays.stream(coefficients).min().orElse(Double.NaN);
        boolean whole = isWhole(row.upper() / unit)
                && Arrays.stream(coefficients).allMatch(c -> isWhole(c / unit))
                && Arrays.stream(support(row)).noneMatch(v -> bits.model.type(v) == VarType.REAL);
        return whole ? unit : Double.NaN;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= ROUNDING * Math.max(1, Math.abs(value));
    }
}
