package dev.splitq.annealer.internal.backend;

import dev.splitq.spi.CapReachedException;
import dev.splitq.spi.Metric;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/** Keeps a run's QPU time under its cap, and counts what the result reports. Thread-safe. Times are microseconds. */
final class Meter {
    private final Duration cap;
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
     * Sets time aside before a submit.
     *
     * @throws CapReachedException if it could take the run past its cap
     */
    synchronized void reserve(double time) {
        if (charged + reserved + time > cap.getSeconds() * 1e6 + cap.getNano() / 1e3) {
            String seconds =
                    BigDecimal.valueOf(cap.toMillis(), 3).stripTrailingZeros().toPlainString();
            throw new CapReachedException("the next submit could exceed max-qpu-time=" + seconds + "s");
        }
        reserved += time;
    }

    synchronized void release(double time) {
        reserved -= time;
    }

    /** Counts a problem that reached the service, or may have. */
    synchronized void charge(double time) {
        charged += time;
        submissions++;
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
        return List.of(
                Metric.total(Metric.SHOTS, (double) shots),
                Metric.total("qpuSubmissions", (double) submissions),
                Metric.total(Metric.QPU_SECONDS, charged / 1e6),
                Metric.mean("brokenChainShare", (double) brokenChains, (double) chains),
                Metric.mean("meanChainLength", (double) qubits, (double) variables));
    }
}
