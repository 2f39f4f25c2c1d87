package dev.splitq.spi;

/**
 * What a paid backend bills for a job, which is one call with all its subproblems, and for each shot of it. Immutable.
 *
 * <p>A run on such a backend fills every job, keeps {@link Capabilities#concurrency()} of them in flight, asks for
 * {@link #shots()} samples and recombines them all, and plans for the cap on {@link #metric()}, if there is one.
 */
public final class Cost {
    private static final int MOST_CHOSEN_SHOTS = 1000;

    private final String metric;
    private final double perJob;
    private final double perShot;
    private final int shots;

    private Cost(String metric, double perJob, double perShot, int shots) {
        if (!(perJob >= 0 && perShot >= 0 && Double.isFinite(perJob + perShot)) || shots < 1) {
            throw new IllegalArgumentException("prices must be finite and not negative, and shots 1 or more");
        }
        this.metric = metric;
        this.perJob = perJob;
        this.perShot = perShot;
        this.shots = shots;
    }

    /**
     * Declares prices. A job then gets as many shots as double its price, up to 1000: whether jobs or shots turn out to
     * matter, at most half of the money went on the other.
     *
     * @param metric the total that the prices add to, such as {@link Metric#QPU_SECONDS}. A backend that does not report
     *     it has it worked out from these prices.
     */
    public static Cost of(String metric, double perJob, double perShot) {
        long even = perShot > 0 ? Math.round(perJob / perShot) : MOST_CHOSEN_SHOTS;
        return new Cost(metric, perJob, perShot, (int) Math.max(1, Math.min(MOST_CHOSEN_SHOTS, even)));
    }

    /** Sets the shots of a job, where the user or the device decides them. */
    public Cost withShots(int count) {
        return new Cost(metric, perJob, perShot, count);
    }

    public String metric() {
        return metric;
    }

    public double perJob() {
        return perJob;
    }

    public double perShot() {
        return perShot;
    }

    public int shots() {
        return shots;
    }

    /** Returns the price of a job with that many shots. */
    public double ofJob(int shotCount) {
        return perJob + shotCount * perShot;
    }
}
