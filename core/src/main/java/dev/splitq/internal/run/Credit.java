package dev.splitq.internal.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Who lowered one solution's cost since its starting point, and by how much. Immutable. */
public final class Credit {
    public static final String PRESOLVE = "presolve";
    public static final String REPAIR = "repair";
    public static final String SWEEP = "sweep";
    public static final Credit NONE = new Credit(new String[0], new double[0]);

    private final String[] sources;
    private final double[] gains;

    private Credit(String[] sources, double[] gains) {
        this.sources = sources;
        this.gains = gains;
    }

    /** Opens the account of a solution that a source has just made feasible, which is no gain in the objective. */
    public static Credit openedBy(String source) {
        return new Credit(new String[] {source}, new double[1]);
    }

    /** Adds a fall in cost, or with a negative {@code gain} a rise, to a source's account. */
    public Credit plus(String source, double gain) {
        if (gain == 0) {
            return this;
        }
        int index = Arrays.asList(sources).indexOf(source);
        String[] names = sources;
        if (index < 0) {
            index = sources.length;
            names = Arrays.copyOf(sources, index + 1);
            names[index] = source;
        }
        double[] sums = Arrays.copyOf(gains, names.length);
        sums[index] += gain;
        return new Credit(names, sums);
    }

    public Credit plus(Credit other) {
        Credit sum = this;
        for (int k = 0; k < other.sources.length; k++) {
            sum = sum.plus(other.sources[k], other.gains[k]);
        }
        return sum;
    }

    public Map<String, Double> asMap() {
        Map<String, Double> map = new LinkedHashMap<>();
        for (int k = 0; k < sources.length; k++) {
            map.put(sources[k], gains[k]);
        }
        return map;
    }
}
