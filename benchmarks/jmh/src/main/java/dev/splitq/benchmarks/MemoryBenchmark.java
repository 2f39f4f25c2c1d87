package dev.splitq.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The bytes read and written each second by an in-place pass over 128 MiB for each thread: a kernel's ceiling. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class MemoryBenchmark {
    private static final int LENGTH = 1 << 25;

    private final float[] values = new float[LENGTH];

    @Benchmark
    @OperationsPerInvocation(2 * Float.BYTES * LENGTH)
    public float[] update() {
        for (int i = 0; i < values.length; i++) {
            values[i] += 1;
        }
        return values;
    }
}
