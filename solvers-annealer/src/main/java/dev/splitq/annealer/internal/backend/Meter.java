package dev.splitq.annealer.internal.backend;

import dev.splitq.spi.BackendException;
import dev.splitq.spi.CapReachedException;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Metric;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Keeps a run's QPU time under its cap, and counts what the result reports. Thread-safe. Times are microseconds. */
final class Meter {
    private static final long DEADLINE_CHECK_MILLIS = 10;

    private final Duration cap;
    private int reservations;
    private double withheld;
    private double reserved;
    private double charged;
    private long submissions;
    private long shots;
    private long chains;
    private long brokenChains;
    private long variables;
    private long qubits;

    Meter(Duration cap) {
        this.cap = cap;
    }

    /**
     * Sets time aside before a submit. If only what is set aside for others stands in the way, it waits for their bills.
     *
     * @throws CapReachedException if it could take the run past its cap
     */
    synchronized void reserve(double time, Deadline deadline) {
        double allowed = cap.getSeconds() * 1e6 + cap.getNano() / 1e3;
        while (charged + withheld + reserved + time > allowed) {
            if (charged + withheld + time > allowed || reservations == 0) {
                String seconds = BigDecimal.valueOf(cap.toMillis(), 3)
                        .stripTrailingZeros()
                        .toPlainString();
                throw new CapReachedException("the next submit could exceed max-qpu-time=" + seconds + "s");
            } else if (deadline.expired()) {
                throw new BackendException("time ran out before the problem was sent");
            }
            try {
                wait(DEADLINE_CHECK_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new BackendException("interrupted before the problem was sent", e);
            }
        }
        reserved += time;
        reservations++;
    }

    synchronized void release(double time) {
        reserved -= time;
        reservations--;
        notifyAll();
    }

    /** Counts problems that reached the service, or may have. */
    synchronized void charge(int problems, double time) {
        charged += time;
        submissions += problems;
    }

    /** Lowers the cap, for time that is not this run's to report but may have been spent. */
    synchronized void withhold(double time) {
        withheld += time;
    }

    static List<Metric> bill(long problems, double time) {
        return List.of(
                Metric.total(Metric.QPU_SUBMISSIONS, (double) problems), Metric.total(Metric.QPU_SECONDS, time / 1e6));
    }

    /** Counts the reads of one subproblem from one problem. */
    synchronized void read(long reads, int size, int qubitCount, long broken) {
        shots += reads;
        chains += reads * size;
        brokenChains += broken;
        variables += size;
        qubits += qubitCount;
    }

    synchronized List<Metric> metrics() {
        List<Metric> metrics = new ArrayList<>(List.of(Metric.total(Metric.SHOTS, (double) shots)));
        metrics.addAll(bill(submissions, charged));
        metrics.add(Metric.mean("brokenChainShare", (double) brokenChains, (double) chains));
        metrics.add(Metric.mean("meanChainLength", (double) qubits, (double) variables));
        return metrics;
    }
}
