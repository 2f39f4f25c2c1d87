package dev.splitq.internal.spending;

import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.model.Ising;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.CapReachedException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Option;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;

/** A paid backend for tests. Its bill is static, like a service's, so that it covers every copy of the provider. */
public final class Metered implements BackendProvider {
    public static final Duration PRICE = Duration.ofMillis(10);
    public static final AtomicLong BILLED_CALLS = new AtomicLong();

    private static final Option<Duration> CAP =
            Option.ofDuration("cap", Duration.ofHours(1), "QPU time").asCapOn(Metric.QPU_SECONDS);
    private static final Option<String> TOKEN =
            Option.ofText("token", "", "a secret").asSecret();

    private final Runnable onCall;

    public Metered() {
        this(() -> {});
    }

    public Metered(Runnable onCall) {
        this.onCall = onCall;
    }

    /** Starts a solver that uses this backend alone. */
    public Splitq.Builder solver() {
        return Splitq.builder().provider(this).backend(name()).fallback("none").threads(1);
    }

    public static double reading(Result result, String metric) {
        return result.backends().get(0).metrics().getOrDefault(metric, 0.0);
    }

    @Override
    public String name() {
        return "metered";
    }

    @Override
    public String description() {
        return "Descends from random spins, at a price.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CAP, TOKEN);
    }

    @Override
    public Backend open(BackendContext context) {
        long affordable = context.option(CAP).dividedBy(PRICE);
        AtomicLong paid = new AtomicLong();
        return new Backend() {
            @Override
            public Capabilities capabilities() {
                return Capabilities.ofSize(100_000).withPreferredSize(16);
            }

            @Override
            public Samples sample(Subproblem subproblem) {
                if (paid.get() == affordable) {
                    throw new CapReachedException("no QPU time is left");
                }
                BILLED_CALLS.incrementAndGet();
                onCall.run();
                paid.incrementAndGet();
                return Samples.ofSpins(
                        List.of(descend(subproblem.ising(), subproblem.hints().seed())));
            }

            @Override
            public List<Metric> metrics() {
                return List.of(Metric.total(Metric.QPU_SECONDS, paid.get() * PRICE.toMillis() / 1e3));
            }
        };
    }

    static byte[] descend(Ising ising, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] spins = new byte[ising.size()];
        for (int i = 0; i < spins.length; i++) {
            spins[i] = (byte) (random.nextBoolean() ? 1 : -1);
        }
        for (int step = 0; step < 3 * spins.length; step++) {
            int i = step % spins.length;
            spins[i] = (byte) (ising.localField(i, spins) > 0 ? -1 : 1);
        }
        return spins;
    }
}
