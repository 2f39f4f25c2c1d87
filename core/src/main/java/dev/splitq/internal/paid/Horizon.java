package dev.splitq.internal.paid;

import dev.splitq.StopReason;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.PaidBackend;
import dev.splitq.internal.run.Run;
import dev.splitq.spi.Cost;
import java.util.Optional;

/** How many more jobs and round trips a run's cap, call limit and time limit allow. Only the loop's thread uses it. */
public final class Horizon {
    /** A backend sets more aside for a job than it expects to bill, so the last part of a job's price cannot be used. */
    private static final double UNUSABLE_JOBS = 0.25;

    /** A job is sent only if this many usual round trips are left, since one that is cut off is paid for nothing. */
    private static final double TRIP_MARGIN = 1.25;

    /** Kept for the last recombination: jobs, a share of all jobs, and round trips, one of which collects its parents. */
    private static final double RESERVED_JOBS = 2;

    private static final double RESERVED_SHARE = 0.04;
    private static final double RESERVED_TRIPS = 2 + TRIP_MARGIN;

    /** The weight of the latest job in the usual round trip. */
    private static final double RECENCY = 0.25;

    private final Run run;
    private final PaidBackend backend;
    private final double price;
    private final double cap;
    private double spent;
    private double tripSeconds;
    private int inFlight;
    private long jobs;
    private long longestSeries;
    private long blocks;
    private long variables;

    public Horizon(Run run, PaidBackend backend) {
        this.run = run;
        this.backend = backend;
        price = backend.cost().ofJob(backend.cost().shots());
        cap = backend.cap();
        spent = backend.spent();
    }

    /** Returns how many jobs a cap pays for. */
    public static double jobsFor(double cap, Cost cost) {
        double price = cost.ofJob(cost.shots());
        return price > 0 ? Math.max(0, cap / price - UNUSABLE_JOBS) : Double.POSITIVE_INFINITY;
    }

    /** Counts a job as it leaves, and returns the length of the longest series of jobs that it depends on and ends. */
    public long sent(int blockCount, int variableCount) {
        inFlight++;
        jobs++;
        blocks += blockCount;
        variables += variableCount;
        return longestSeries + 1;
    }

    public void returned(long series, double seconds) {
        longestSeries = Math.max(longestSeries, series);
        backend.countRoundTrips(longestSeries);
        inFlight--;
        tripSeconds += (seconds - tripSeconds) * (tripSeconds == 0 ? 1 : RECENCY);
        // When bills arrive is a matter of timing, which must not show in a run of so many rounds.
        spent = run.settings().limits().rounds().isPresent() ? spent + price : backend.spent();
    }

    public int inFlight() {
        return inFlight;
    }

    /** Returns why no job should be sent now. */
    public Optional<StopReason> obstacle() {
        if (paidJobs() < 1) {
            return Optional.of(StopReason.BACKEND_CAP);
        }
        return roundTrips() < TRIP_MARGIN ? Optional.of(StopReason.TIME_LIMIT) : Optional.empty();
    }

    /** Returns how many variables can still be sent, without the reserve for recombination if that is to be kept. */
    public double variables(boolean keepReserve) {
        if (jobs == 0) {
            return Double.POSITIVE_INFINITY;
        }
        Limits limits = run.settings().limits();
        double called = limits.isPacedByCalls()
                ? (double) (limits.calls().orElseThrow()
                                - Math.max(blocks, run.stopper().calls()))
                        * jobs
                        / blocks
                : Double.POSITIVE_INFINITY;
        double left = Math.min(paidJobs(), called);
        double reserve = keepReserve && Double.isFinite(left) ? RESERVED_JOBS + RESERVED_SHARE * (jobs + left) : 0;
        return Math.max(0, left - reserve) * variables / jobs;
    }

    /** Returns how many more round trips fit the time limit, without those for recombination if they are to be kept. */
    public double roundTrips(boolean keepReserve) {
        return Math.max(0, roundTrips() - (keepReserve ? RESERVED_TRIPS : 0));
    }

    private double roundTrips() {
        return run.isTimed() && tripSeconds > 0
                ? run.stopper().remaining().toNanos() / 1e9 / tripSeconds
                : Double.POSITIVE_INFINITY;
    }

    private double paidJobs() {
        return jobsFor(cap - spent, backend.cost()) - inFlight;
    }
}
