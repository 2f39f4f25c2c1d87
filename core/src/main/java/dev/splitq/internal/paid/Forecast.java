package dev.splitq.internal.paid;

import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.PaidBackend;
import dev.splitq.internal.space.Walk;
import dev.splitq.spi.Cost;
import dev.splitq.spi.Metric;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Guesses what a run will spend on a paid backend, from how its model fills jobs and from its limits.
 *
 * @param jobs how many the search would send if it ended by itself
 * @param inFlight how many of them can usefully be under way at once
 */
public record Forecast(double jobs, double inFlight, double blocksPerJob) {
    /** Nothing tells a service's queue beforehand. */
    private static final double SECONDS_PER_ROUND_TRIP = 2;

    /** A search that knows nothing of jobs makes about this many passes in a round, and this many rounds by itself. */
    private static final int PASSES_PER_ROUND = 8;

    private static final int USUAL_ROUNDS = 10;
    private static final int SEARCHES_AT_ONCE = 16;

    /** Left to itself on a model of several blocks, it makes from 50 to about this many. Money is better overestimated. */
    private static final int MOST_PASSES = 1000;

    /** Returns the forecast for {@link Walks} on a model of which a pass takes so many jobs. */
    public static Forecast ofWalks(Limits limits, double jobsPerPass, double blocksPerJob, double exposure) {
        double walks = limits.rounds().isPresent() ? 2.0 * limits.rounds().getAsLong() : 2 * Walks.PATIENCE;
        double inFlight = Math.max(Walks.FEWEST_IN_FLIGHT, walks * jobsPerPass * Walk.shareInFlight(exposure));
        double jobs = walks * Math.max(1, Walk.passes(exposure) * jobsPerPass);
        return new Forecast(endsByItself(limits) ? jobs : Double.POSITIVE_INFINITY, inFlight, blocksPerJob);
    }

    /** Returns the forecast for a model that a backend takes as one subproblem. */
    public static Forecast ofWhole(Limits limits, int copies) {
        double jobs = limits.rounds().isPresent() ? 2.0 * limits.rounds().getAsLong() : Walks.AGREEING_JOBS;
        return new Forecast(jobs, limits.rounds().isPresent() ? jobs : Walks.AGREEING_JOBS, copies);
    }

    /** Returns the forecast for the paper's method, whose every round is one pass over the blocks. */
    public static Forecast ofPaper(Limits limits, int blocks, int batchSize) {
        double jobsPerPass = Budget.ceilDiv(blocks, batchSize);
        return new Forecast(
                limits.rounds().orElse(USUAL_ROUNDS) * jobsPerPass,
                Math.max(1, jobsPerPass),
                blocks / Math.max(1, jobsPerPass));
    }

    /** Returns the forecast for searches of a constrained model, of which several share each job. */
    public static Forecast ofSearches(Limits limits, int blocks, int batchSize) {
        int sharing = limits.rounds().isPresent() ? 1 : SEARCHES_AT_ONCE;
        double blocksPerJob = Math.max(1, Math.min(batchSize, sharing * blocks));
        double passes = limits.rounds().isEmpty() && blocks > 1
                ? MOST_PASSES
                : (double) limits.rounds().orElse(USUAL_ROUNDS) * PASSES_PER_ROUND;
        double jobs = passes * blocks / blocksPerJob;
        return new Forecast(
                endsByItself(limits) || blocks == 0 ? jobs : Double.POSITIVE_INFINITY,
                Math.max(1, SEARCHES_AT_ONCE * blocks / blocksPerJob),
                blocksPerJob);
    }

    private static boolean endsByItself(Limits limits) {
        return limits.isOpenEnded() || limits.rounds().isPresent();
    }

    /** Returns the jobs, their cost and the round trips within the limits, under the names that a result gives them. */
    public Map<String, Double> within(Limits limits, PaidBackend backend) {
        Cost cost = backend.cost();
        double width = Math.min(inFlight, backend.slots());
        double most = Math.floor(Horizon.jobsFor(backend.cap(), cost));
        if (limits.calls().isPresent()) {
            most = Math.min(most, limits.calls().getAsLong() / blocksPerJob);
        }
        if (limits.time().isPresent()) {
            most = Math.min(most, width * Math.max(1, limits.time().get().toSeconds() / SECONDS_PER_ROUND_TRIP));
        }
        double sent = Math.ceil(Math.min(jobs, most));
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put(Metric.QPU_SUBMISSIONS, sent);
        figures.put(cost.metric(), sent * cost.ofJob(cost.shots()));
        figures.put(Metric.ROUND_TRIPS, Math.ceil(sent / width));
        return Collections.unmodifiableMap(figures);
    }
}
