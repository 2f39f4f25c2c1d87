package dev.splitq.classical.internal;

import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Option;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;

/** The backend {@code random}: uniform shots that ignore the model, as the control for every other backend. */
public final class RandomProvider implements BackendProvider {
    private static final Option<Integer> SHOTS = Option.ofInt("shots", 32, 1, 1_000_000, "samples for each subproblem");
    private static final int MAX_SIZE = 100_000;
    private static final int PREFERRED_SIZE = 12;

    @Override
    public String name() {
        return "random";
    }

    @Override
    public String description() {
        return "uniform random shots, the control that a backend must beat";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SHOTS);
    }

    @Override
    public Backend open(BackendContext context) {
        Capabilities capabilities =
                Capabilities.ofSize(MAX_SIZE).withPreferredSize(PREFERRED_SIZE).withConcurrency(context.threads());
        return new Shots(capabilities, context.option(SHOTS), new LongAdder());
    }

    private record Shots(Capabilities capabilities, int shots, LongAdder taken) implements Backend {
        @Override
        public Samples sample(Subproblem subproblem) {
            SplittableRandom random = new SplittableRandom(subproblem.hints().seed());
            List<byte[]> rows = new ArrayList<>();
            do {
                byte[] row = new byte[subproblem.size()];
                random.nextBytes(row);
                for (int i = 0; i < row.length; i++) {
                    row[i] = (byte) (row[i] >> 7 | 1);
                }
                rows.add(row);
            } while (rows.size() < shots
                    && (rows.size() % 64 != 0 || !subproblem.hints().deadline().expired()));
            taken.add(rows.size());
            return Samples.ofSpins(rows);
        }

        @Override
        public List<Metric> metrics() {
            return List.of(Metric.total(Metric.SHOTS, taken.doubleValue()));
        }
    }
}
