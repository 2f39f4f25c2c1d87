package dev.splitq.spi;

/**
 * A figure that a backend reports, with the rule that combines it across workers and resumed runs.
 *
 * @param name a lower camel case key for the result, such as {@code shots}
 * @param weight how many observations a mean stands for; 1 for the other kinds
 */
public record Metric(String name, Kind kind, double value, double weight) {
    /** The total that {@code compare} matches when it sets up the random control. */
    public static final String SHOTS = "shots";

    /** The samples that a plug-in returned, as the engine counted them. */
    public static final String SAMPLES = "samples";

    /** The total time billed by a quantum device. */
    public static final String QPU_SECONDS = "qpuSeconds";

    /** The jobs that reached a paid service, or may have. */
    public static final String QPU_SUBMISSIONS = "qpuSubmissions";

    /** The longest series of paid jobs in which each was sent after the one before had returned. */
    public static final String ROUND_TRIPS = "roundTrips";

    /** How two readings combine. */
    public enum Kind {
        TOTAL,
        MAXIMUM,
        MEAN
    }

    public static Metric total(String name, double value) {
        return new Metric(name, Kind.TOTAL, value, 1);
    }

    public static Metric maximum(String name, double value) {
        return new Metric(name, Kind.MAXIMUM, value, 1);
    }

    /** Returns the mean of {@code count} observations that add up to {@code sum}. */
    public static Metric mean(String name, double sum, double count) {
        return new Metric(name, Kind.MEAN, count == 0 ? 0 : sum / count, count);
    }

    /** Returns this reading combined with another of the same figure. */
    public Metric plus(Metric other) {
        return switch (kind) {
            case TOTAL -> total(name, value + other.value);
            case MAXIMUM -> maximum(name, Math.max(value, other.value));
            case MEAN -> mean(name, value * weight + other.value * other.weight, weight + other.weight);
        };
    }
}
