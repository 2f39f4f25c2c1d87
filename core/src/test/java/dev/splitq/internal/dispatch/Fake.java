package dev.splitq.internal.dispatch;

import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Option;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;

/** A provider and backend whose behaviour a test sets. By default it answers with the current spins. */
final class Fake implements BackendProvider, Backend {
    static final Option<Integer> SHOTS = Option.ofInt("shots", 1, 1, 100, "samples");
    static final Option<String> TOKEN = Option.ofText("token", "", "a secret").asSecret();

    final String name;
    final AtomicInteger opened = new AtomicInteger();
    final AtomicInteger calls = new AtomicInteger();
    final List<Integer> batches = new CopyOnWriteArrayList<>();
    Capabilities capabilities = Capabilities.ofSize(100);
    Function<Subproblem, Samples> answer = Fake::echo;
    Consumer<BackendContext> onOpen = context -> {};
    Runnable onChore = () -> {};
    boolean remote;
    String substitute;
    String obstacle;

    Fake(String name) {
        this.name = name;
    }

    static Samples echo(Subproblem subproblem) {
        return Samples.ofValues(List.of(subproblem.currentValues()));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return "a fake";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SHOTS, TOKEN);
    }

    @Override
    public boolean isRemote() {
        return remote;
    }

    @Override
    public Optional<String> offlineSubstitute() {
        return Optional.ofNullable(substitute);
    }

    @Override
    public Optional<String> whyNotReady(BackendContext context) {
        return Optional.ofNullable(obstacle);
    }

    @Override
    public Backend open(BackendContext context) {
        opened.incrementAndGet();
        onOpen.accept(context);
        return this;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public Samples sample(Subproblem subproblem) {
        calls.incrementAndGet();
        return answer.apply(subproblem);
    }

    @Override
    public List<Samples> sampleBatch(List<Subproblem> subproblems) {
        batches.add(subproblems.size());
        return Backend.super.sampleBatch(subproblems);
    }

    @Override
    public List<Metric> metrics() {
        onChore.run();
        return List.of();
    }

    @Override
    public void close() {
        onChore.run();
    }
}
