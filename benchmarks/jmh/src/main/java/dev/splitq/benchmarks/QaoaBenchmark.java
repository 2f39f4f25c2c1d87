package dev.splitq.benchmarks;

import dev.splitq.quantum.internal.circuit.Angles;
import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.quantum.internal.circuit.Problem;
import dev.splitq.quantum.internal.simulate.FastSimulator;
import dev.splitq.quantum.internal.simulate.Register;
import dev.splitq.quantum.internal.simulate.Simulator;
import dev.splitq.quantum.internal.simulate.StrangeSimulator;
import dev.splitq.spi.Deadline;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One six-layer circuit on a 3-regular graph, with its cost table and 32 shots. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {
            "--add-modules=jdk.incubator.vector",
            "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0",
            "-XX:+UseParallelGC"
        })
public class QaoaBenchmark {
    static final int LAYERS = 6;
    static final int SHOTS = 32;

    @Param({"12", "16", "20", "24"})
    public int qubits;

    /** One of fast, scalar and strange. */
    @Param("fast")
    public String simulator;

    @Param("1")
    public int threads;

    private final Register register = new Register();
    private final SplittableRandom random = new SplittableRandom(1);
    private Simulator engine;
    private Circuit circuit;

    static Circuit circuit(int qubits, long seed) {
        return new Circuit(new Problem(RegularGraphs.weightedCut(qubits, seed), List.of()), Angles.ramp(LAYERS));
    }

    @Setup
    public void open() {
        engine = simulator.equals("strange")
                ? new StrangeSimulator()
                : new FastSimulator(threads, simulator.equals("fast"));
        circuit = circuit(qubits, qubits);
    }

    @Benchmark
    public int[] sample() {
        engine.run(circuit, register, Deadline.none());
        return register.measure(SHOTS, random);
    }

    @TearDown
    public void close() {
        engine.close();
    }
}
