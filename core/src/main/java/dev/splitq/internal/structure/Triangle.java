package dev.splitq.internal.structure;

import dev.splitq.model.Constraint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Three bits that may take any values but two opposite sets of them, as the three pairs of three items may be in any order
 * but a cycle.
 *
 * @param bits in ascending order
 * @param cycle one forbidden set of values, with a binary digit for each bit
 */
record Triangle(List<Integer> bits, int cycle) {
    private static final int PATTERNS = 8;

    /** Returns what the rows say, or nothing unless they are all triangles. */
    static List<Triangle> allOf(Bits bits) {
        List<Constraint> rows = bits.model.constraints();
        if (!rows.stream().allMatch(row -> row.isHard() && !row.isQuadratic() && row.size() == 3)) {
            return List.of();
        }
        Map<List<Integer>, Integer> forbidden = new LinkedHashMap<>();
        for (Constraint row : rows) {
            List<Integer> three = List.of(row.variable(0), row.variable(1), row.variable(2));
            if (!three.stream().allMatch(bits::isBit)) {
                return List.of();
            }
            forbidden.merge(three, forbiddenPatterns(row, bits), (first, second) -> first | second);
        }
        List<Triangle> triangles = new ArrayList<>();
        for (Map.Entry<List<Integer>, Integer> each : forbidden.entrySet()) {
            int cycle = Integer.numberOfTrailingZeros(each.getValue());
            if (each.getValue() == 0 || each.getValue() != (1 << cycle | 1 << (PATTERNS - 1 - cycle))) {
                return List.of();
            }
            triangles.add(new Triangle(each.getKey(), cycle));
        }
        return triangles;
    }

    private static int forbiddenPatterns(Constraint row, Bits bits) {
        int forbidden = 0;
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
            double activity = 0;
            for (int k = 0; k < 3; k++) {
                activity += row.coefficient(k)
                        * (bits.base(row.variable(k)) + (pattern >> k & 1) * bits.step(row.variable(k)));
            }
            forbidden |= row.admits(activity) ? 0 : 1 << pattern;
        }
        return forbidden;
    }

    /** Returns whether two of the bits have the same value in a cycle. */
    boolean agree(int first, int second) {
        return isSetInCycle(first) == isSetInCycle(second);
    }

    boolean isSetInCycle(int bit) {
        return (cycle >> bits.indexOf(bit) & 1) == 1;
    }

    int[] others(int bit) {
        return bits.stream()
                .mapToInt(Integer::intValue)
                .filter(other -> other != bit)
                .toArray();
    }
}
