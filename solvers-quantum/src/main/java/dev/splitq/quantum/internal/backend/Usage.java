package dev.splitq.quantum.internal.backend;

import dev.splitq.quantum.internal.circuit.GateCount;
import dev.splitq.spi.Metric;
import java.util.List;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;

/** Counts what a device would have been asked to do. Thread-safe. */
final class Usage {
    private final LongAdder circuits = new LongAdder();
    private final LongAdder truncated = new LongAdder();
    private final LongAdder shots = new LongAdder();
    private final LongAdder twoQubitGates = new LongAdder();
    private final LongAdder depths = new LongAdder();
    private final LongAccumulator mostTwoQubitGates = new LongAccumulator(Math::max, 0);
    private final LongAccumulator deepest = new LongAccumulator(Math::max, 0);

    void addCircuit(GateCount count) {
        int depth = count.depth();
        circuits.increment();
        twoQubitGates.add(count.twoQubitGates());
        mostTwoQubitGates.accumulate(count.twoQubitGates());
        depths.add(depth);
        deepest.accumulate(depth);
    }

    void addTruncation() {
        truncated.increment();
    }

    void addShots(int count) {
        shots.add(count);
    }

    List<Metric> metrics() {
        double count = circuits.doubleValue();
        return List.of(
                Metric.total("circuits", count),
                Metric.total("truncatedCircuits", truncated.doubleValue()),
                Metric.total(Metric.SHOTS, shots.doubleValue()),
                Metric.mean("meanTwoQubitGates", twoQubitGates.doubleValue(), count),
                Metric.maximum("maxTwoQubitGates", mostTwoQubitGates.doubleValue()),
                Metric.mean("meanDepth", depths.doubleValue(), count),
                Metric.maximum("maxDepth", deepest.doubleValue()));
    }
}
