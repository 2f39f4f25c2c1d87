package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Sampler;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import dev.splitq.internal.run.Workers;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Option;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Sends every subproblem to the first named backend. */
public final class Dispatcher implements Sampler, AutoCloseable {
    private final String name;
    private final Backend backend;
    private final Settings settings;
    private final Stopper stopper;
    private final Workers workers;
    private final Map<Integer, Long> sizes = new ConcurrentHashMap<>();

    private Dispatcher(String name, Backend backend, Settings settings, Stopper stopper, Workers workers) {
        this.name = name;
        this.backend = backend;
        this.settings = settings;
        this.stopper = stopper;
        this.workers = workers;
    }

    /** Opens the backends that the settings name. */
    public static Dispatcher open(Settings settings, Stopper stopper, Workers workers, Notices notices) {
        String name = settings.routing().backends().get(0);
        List<BackendProvider> providers = new ArrayList<>(settings.routing().providers());
        ServiceLoader.load(BackendProvider.class).forEach(providers::add);
        BackendProvider provider = providers.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no backend '" + name + "'"));
        Map<String, String> options = settings.routing().options();
        Backend backend = provider.open(new BackendContext() {
            @Override
            public <T> T option(Option<T> option) {
                return option.parse(options.getOrDefault(option.key(), option.defaultText()));
            }

            @Override
            public boolean isSet(Option<?> option) {
                return options.containsKey(option.key());
            }

            @Override
            public OptionalInt qubits() {
                return settings.qubits();
            }

            @Override
            public int threads() {
                return settings.threads();
            }

            @Override
            public void warn(String message) {
                notices.warn(message);
            }
        });
        return new Dispatcher(name, backend, settings, stopper, workers);
    }

    @Override
    public int sizeLimit() {
        return Math.min(
                settings.qubits().orElse(Integer.MAX_VALUE),
                backend.capabilities().maxSize());
    }

    @Override
    public int blockSize() {
        return settings.qubits().isPresent()
                ? sizeLimit()
                : backend.capabilities().preferredSize();
    }

    @Override
    public int appetite() {
        return backend.capabilities().batchSize();
    }

    @Override
    public boolean has(Capabilities.Feature feature) {
        return backend.capabilities().has(feature);
    }

    @Override
    public boolean accepts(Subproblem subproblem) {
        return subproblem.size() <= sizeLimit()
                && (subproblem.isIsing() || has(Capabilities.Feature.CONSTRAINTS))
                && backend.accepts(subproblem);
    }

    @Override
    public Answer solve(Subproblem subproblem) {
        if (stopper.stopped() || !stopper.takeCall()) {
            return Answer.NONE;
        }
        sizes.merge(subproblem.size(), 1L, Long::sum);
        Samples samples = backend.sample(subproblem.withHints(subproblem.hints().withDeadline(stopper)));
        List<Answer.Sample> scored = new ArrayList<>();
        for (int k = 0; k < samples.count(); k++) {
            if (subproblem.isIsing()) {
                byte[] spins = samples.spins(k);
                scored.add(new Answer.Sample(
                        spins, new double[0], subproblem.ising().energy(spins), true));
            } else {
                double[] values = samples.values(k);
                scored.add(new Answer.Sample(
                        new byte[0],
                        values,
                        subproblem.model().objective(values),
                        subproblem.model().isFeasible(values)));
            }
        }
        scored.sort(Comparator.comparing((Answer.Sample s) -> !s.feasible()).thenComparing(Answer.Sample::energy));
        int kept = Math.min(scored.size(), subproblem.hints().samples());
        return new Answer(name, scored.subList(0, kept), samples.proof());
    }

    @Override
    public List<Answer> solveAll(List<Subproblem> subproblems) {
        return workers.map(subproblems.size(), k -> solve(subproblems.get(k)));
    }

    /** Returns the counts of each backend that has been called. */
    public List<Tally> tallies() {
        return List.of(new Tally(name, stopper.calls(), 0, 0, 0, 0, 0, 0, backend.metrics()));
    }

    /** Returns how many subproblems of each size have been sent. */
    public Map<Integer, Long> sizes() {
        return new TreeMap<>(sizes);
    }

    /** Returns the backend error that stopped the run. */
    public Optional<String> failure() {
        return Optional.empty();
    }

    @Override
    public void close() {
        backend.close();
    }
}
