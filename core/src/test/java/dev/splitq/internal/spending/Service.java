package dev.splitq.internal.spending;

import dev.splitq.Splitq;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Cost;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Journal;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Option;
import dev.splitq.spi.Packing;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A paid service for tests, and its plug-in. Like a real one, it keeps its jobs and its bill when a run dies. */
public final class Service implements BackendProvider {
    private static final double PER_JOB = 1;
    private static final double PER_SHOT = 0.125;
    private static final Option<Double> CAP =
            Option.ofDouble("cap", 1e6, 0, 1e6, "coins").asCapOn("coins");

    /** Each job's answers, by its label. */
    public final Map<String, List<Samples>> jobs = new ConcurrentHashMap<>();

    public final List<String> collected = new CopyOnWriteArrayList<>();
    public Capabilities capabilities = Capabilities.ofSize(16).withBatchSize(8).withConcurrency(4);
    public Packing packing;
    public Runnable beforeArrival = () -> {};
    public Runnable afterArrival = () -> {};

    public Splitq.Builder solver() {
        return Splitq.builder().provider(this).backend(name()).fallback("none").threads(1);
    }

    public double bill() {
        return jobs.values().stream().mapToDouble(Service::price).sum();
    }

    private static double price(List<Samples> answers) {
        return answers.isEmpty() ? 0 : PER_JOB + answers.get(0).count() * PER_SHOT;
    }

    @Override
    public String name() {
        return "service";
    }

    @Override
    public String description() {
        return "Descends from random spins, at a price for each job and shot.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CAP);
    }

    @Override
    public Backend open(BackendContext context) {
        Journal journal = context.journal();
        return new Backend() {
            @Override
            public Capabilities capabilities() {
                return capabilities.withCost(Cost.of("coins", PER_JOB, PER_SHOT));
            }

            @Override
            public Optional<Packing> newPacking() {
                return Optional.ofNullable(packing);
            }

            @Override
            public Samples sample(Subproblem subproblem) {
                return sampleBatch(List.of(subproblem)).get(0);
            }

            @Override
            public List<Samples> sampleBatch(List<Subproblem> batch) {
                String label = UUID.randomUUID().toString();
                // The estimate is wrong on purpose.
                journal.submitting(label, new byte[] {7}, batch, List.of(Metric.total("coins", 3)));
                beforeArrival.run();
                jobs.put(label, batch.stream().map(Service::answer).toList());
                afterArrival.run();
                return settle(label);
            }

            @Override
            public List<Samples> collect(String label, byte[] note, Deadline deadline) {
                collected.add(label + note[0]);
                return settle(label);
            }

            private List<Samples> settle(String label) {
                List<Samples> answers = jobs.getOrDefault(label, List.of());
                journal.settle(label, List.of(Metric.total("coins", price(answers))));
                return answers;
            }
        };
    }

    private static Samples answer(Subproblem subproblem) {
        return Samples.ofSpins(new SplittableRandom(subproblem.hints().seed())
                .longs(subproblem.hints().samples())
                .mapToObj(seed -> Metered.descend(subproblem.ising(), seed))
                .toList());
    }
}
