package dev.splitq.benchmarks;

import dev.splitq.classical.internal.anneal.Annealer;
import dev.splitq.io.Models;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Spin updates a nanosecond on one core, over whole anneals with their set-up. Give the model as {@code -p file=}. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"})
public class AnnealingBenchmark {
    private static final int SWEEPS = 1000;
    private static final int MOST_REPLICAS = 64;

    /** The figure that the benchmark reports. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Counters {
        public long spinUpdates;
    }

    @Param("examples/petersen.txt")
    public String file;

    private final Annealer annealer = Annealer.create(true, System.err::println);
    private Ising ising;

    @Setup
    public void read() {
        ising = Models.read(Path.of(file)).toIsing();
    }

    @Benchmark
    public List<byte[]> anneal(Counters counters) {
        List<byte[]> replicas =
                annealer.sample(ising, Hints.ofSeed(1).withEffort(SWEEPS).withSamples(MOST_REPLICAS));
        counters.spinUpdates += (long) SWEEPS * ising.size() * replicas.size();
        return replicas;
    }
}
