package dev.splitq.internal.penalty;

import dev.splitq.spi.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The integers in binary encoding: twins with weights 1, 2, 4 and so on, and perhaps one more that bounds the range. The
 * QUBO depends on them only through their weighted sum t, as {@code q t^2 + l t} and products of t with other bits.
 */
final class Integers {
    private static final double RATIO_TOLERANCE = 1e-4;

    private final Terms terms;
    private final Twins twins;
    private final List<Encoding> found = new ArrayList<>();
    private final int[] owners;
    private final double[] placeValues;

    private Integers(Terms terms, Twins twins) {
        this.terms = terms;
        this.twins = twins;
        owners = new int[terms.size()];
        placeValues = new double[terms.size()];
        Arrays.fill(owners, -1);
        Arrays.fill(placeValues, 1);
    }

    static Integers find(Terms terms, Twins twins, Deadline deadline) {
        Integers integers = new Integers(terms, twins);
        for (int bit = 0; bit < terms.size() && !deadline.expired(); bit++) {
            if (!integers.holds(bit)) {
                integers.growFrom(bit);
            }
        }
        return integers;
    }

    List<Encoding> all() {
        return found;
    }

    boolean holds(int bit) {
        return owners[bit] >= 0;
    }

    boolean areTogether(int first, int second) {
        return first == second || (holds(first) && owners[first] == owners[second]);
    }

    /** Returns the magnitude of a bit's weight in its integer, and 1 for any other bit. */
    double placeValue(int bit) {
        return placeValues[bit];
    }

    private void growFrom(int lowest) {
        Map<Integer, Double> candidates = new TreeMap<>();
        for (int e = 0; e < terms.entries(lowest); e++) {
            double likely = twins.likelyRatio(lowest, e);
            double ratio = Math.rint(2 * likely) / 2;
            if (ratio != 0
                    && Math.abs(likely - ratio) <= RATIO_TOLERANCE * Math.abs(ratio)
                    && !holds(terms.neighbour(lowest, e))
                    && hasSameCost(lowest, e, ratio)) {
                if (Math.abs(ratio) == 0.5) {
                    return;
                }
                if (ratio == Math.rint(ratio)) {
                    candidates.put(terms.neighbour(lowest, e), ratio);
                }
            }
        }
        Map<Integer, Double> members = new LinkedHashMap<>(Map.of(lowest, 1.0));
        double power = 2;
        while (adopt(lowest, power, power, candidates, members)) {
            power *= 2;
        }
        if (members.size() > 1) {
            adopt(lowest, 1, power, candidates, members);
            record(members);
        }
    }

    /** Returns whether a twin's linear term is that of a bit with weight {@code ratio}, if the lowest has weight 1. */
    private boolean hasSameCost(int lowest, int entry, double ratio) {
        int other = terms.neighbour(lowest, entry);
        double expected = ratio * terms.linear(lowest) + terms.weight(lowest, entry) * (ratio - 1) / 2;
        double error = terms.linearError(other)
                + Math.abs(ratio) * terms.linearError(lowest)
                + Math.abs(ratio - 1) * terms.error(lowest, entry);
        return Math.abs(terms.linear(other) - expected) <= error + Math.ulp(expected);
    }

    private boolean adopt(
            int lowest, double least, double most, Map<Integer, Double> candidates, Map<Integer, Double> members) {
        for (Map.Entry<Integer, Double> candidate : candidates.entrySet()) {
            double ratio = candidate.getValue();
            if (Math.abs(ratio) >= least
                    && Math.abs(ratio) <= most
                    && !members.containsKey(candidate.getKey())
                    && Math.rint(twins.ratio(lowest, candidate.getKey())) == ratio) {
                members.put(candidate.getKey(), ratio);
                return true;
            }
        }
        return false;
    }

    private void record(Map<Integer, Double> members) {
        members.forEach((bit, weight) -> {
            owners[bit] = found.size();
            placeValues[bit] = Math.abs(weight);
        });
        found.add(Encoding.gapless(
                members.keySet().stream().mapToInt(Integer::intValue).toArray(),
                members.values().stream().mapToDouble(Double::doubleValue).toArray(),
                members.size()));
    }
}
