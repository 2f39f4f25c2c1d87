package dev.splitq;

import dev.splitq.internal.dispatch.Listing;
import dev.splitq.internal.engine.Engine;
import dev.splitq.internal.engine.Hosting;
import dev.splitq.internal.engine.Planner;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Listeners;
import dev.splitq.internal.run.Request;
import dev.splitq.internal.run.Routing;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Tactics;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.spi.BackendProvider;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A configured solver. It is immutable, and any number of threads may solve with it at once.
 *
 * <pre>{@code
 * Result result = Splitq.builder().backend("qaoa").qubits(14).timeLimit(Duration.ofSeconds(30)).build().solve(model);
 * }</pre>
 *
 * <p>Stop rules combine: the first one met ends the run. With no time limit, round limit or call limit, a run ends when
 * it stops improving. With a round limit and no time limit, a seed gives the same result at any thread count on every
 * local backend.
 */
public final class Splitq {
    private final Settings settings;
    private final Hosting hosting;

    private Splitq(Settings settings, Hosting hosting) {
        this.settings = settings;
        this.hosting = hosting;
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * Solves a model. Interrupting the calling thread ends the run with its best solution, and leaves the thread's
     * interrupt flag set. A backend that fails during the run does not make this method throw: see {@link
     * Result#failure()}.
     *
     * @throws InvalidInputException if the settings do not suit the model or a backend
     * @throws dev.splitq.spi.BackendException if a backend cannot be opened
     */
    public Result solve(Model model) {
        return Engine.run(model, settings, hosting).result();
    }

    /**
     * Lists the installed backends by name, with those of this solver's plug-in directories. Local ones are opened
     * briefly to learn their capacity, and remote ones are not contacted. Broken plug-ins go to the warning listener.
     *
     * @throws InvalidInputException if a plug-in directory cannot be read
     */
    public List<BackendInfo> backends() {
        return Listing.of(settings);
    }

    /**
     * Returns how a model would be cut, without solving it. The backends are opened to learn what they take, but get no
     * work, so no QPU time is spent.
     *
     * @throws InvalidInputException if the settings do not suit the model or a backend
     * @throws dev.splitq.spi.BackendException if a backend cannot be opened
     */
    public Plan plan(Model model) {
        return Planner.plan(model, settings);
    }

    /**
     * Begins a comparison of backends with the {@code random} control. Its runs have this solver's settings, options
     * and call limit, apart from the backend. They stay on this machine and write no checkpoint, and a time limit, a
     * round limit or a target is refused.
     */
    public Comparison.Builder compare(String... backends) {
        return new Comparison.Builder(settings, List.of(backends));
    }

    /** Collects settings. Not thread-safe. A value out of range throws {@link InvalidInputException}. */
    public static final class Builder {
        private List<String> backends = List.of("auto");
        private Optional<String> fallback = Optional.of("auto");
        private final Map<String, String> options = new LinkedHashMap<>();
        private final List<Path> pluginDirectories = new ArrayList<>();
        private final List<BackendProvider> providers = new ArrayList<>();
        private boolean offline;
        private OptionalInt qubits = OptionalInt.empty();
        private OptionalInt parts = OptionalInt.empty();
        private Method method = Method.RECOMBINE;
        private boolean presolve = true;
        private boolean recombination = true;
        private List<double[]> starts = List.of();
        private Optional<Duration> timeLimit = Optional.empty();
        private Optional<Duration> blockTimeLimit = Optional.empty();
        private OptionalLong rounds = OptionalLong.empty();
        private OptionalLong maxCalls = OptionalLong.empty();
        private OptionalDouble target = OptionalDouble.empty();
        private OptionalDouble gap = OptionalDouble.empty();
        private boolean structure = true;
        private boolean relaxedStart;
        private int solutions = 1;
        private Map<String, Double> fixed = Map.of();
        private Map<String, Double> partialStart = Map.of();
        private long seed = 1;
        private int threads = Runtime.getRuntime().availableProcessors();
        private Consumer<Progress> onProgress = progress -> {};
        private Consumer<String> onWarning = warning -> {};
        private BooleanSupplier stopWhen = () -> false;
        private Optional<Path> checkpoint = Optional.empty();
        private Optional<String> sparkMaster = Optional.empty();

        private Builder() {}

        /** Names the backend, {@code auto} by default. With {@code "a,b"}, a subproblem goes to the first that takes it. */
        public Builder backend(String names) {
            backends = List.of(names.strip().split("\\s*,\\s*", -1));
            return this;
        }

        /** Names the backend that takes over a failed call: {@code auto} by default, or {@code none}. */
        public Builder fallback(String name) {
            fallback = name.equals("none") ? Optional.empty() : Optional.of(name);
            return this;
        }

        /** Sets {@code backend.key} for one backend, or {@code key} for each selected backend that declares it. */
        public Builder option(String key, String value) {
            options.put(key, value);
            return this;
        }

        /** Adds a directory of plug-in jars, or of folders of jars. */
        public Builder plugins(Path directory) {
            pluginDirectories.add(directory);
            return this;
        }

        /** Adds a backend that is not registered as a service. */
        public Builder provider(BackendProvider provider) {
            providers.add(provider);
            return this;
        }

        /** Replaces remote backends by their offline substitutes, and refuses those that have none. */
        public Builder offline(boolean on) {
            offline = on;
            return this;
        }

        /** Limits each subproblem, with its slack and encoding qubits. By default the backend names a size. */
        public Builder qubits(int budget) {
            qubits = OptionalInt.of((int) positive("qubits", budget));
            return this;
        }

        /** Sets the number of blocks, which must still fit the budget. By default it is the fewest that fit. */
        public Builder parts(int count) {
            parts = OptionalInt.of((int) positive("parts", count));
            return this;
        }

        public Builder method(Method chosen) {
            method = chosen;
            return this;
        }

        /** Switches the exact reductions of {@link Method#RECOMBINE}, which are on by default. */
        public Builder presolve(boolean on) {
            presolve = on;
            return this;
        }

        /** With {@code false}, {@link Method#RECOMBINE} improves solutions by fresh blocks alone. */
        public Builder recombination(boolean on) {
            recombination = on;
            return this;
        }

        /** Gives a solution to start from, in model order. If it is feasible, the result is no worse. */
        public Builder start(double[] values) {
            starts = List.of(values.clone());
            partialStart = Map.of();
            return this;
        }

        /** Gives the starting values of some variables by name. The run fills in the others, and says how many. */
        public Builder startFrom(Map<String, Double> values) {
            partialStart = Map.copyOf(values);
            starts = List.of();
            return this;
        }

        /** Starts from the rounded continuous relaxation too, as the SPLIT paper does. */
        public Builder relaxedStart(boolean on) {
            relaxedStart = on;
            return this;
        }

        /** Holds variables at values, by name. A status or a bound then speaks of the model with those values held. */
        public Builder fix(Map<String, Double> values) {
            fixed = Map.copyOf(values);
            return this;
        }

        /** Keeps the best {@code count} distinct feasible solutions, for {@link Result#solutions()}. */
        public Builder solutions(int count) {
            solutions = (int) positive("the number of solutions", count);
            return this;
        }

        /** Switches the analysis of the model's structure, which is on by default. */
        public Builder structure(boolean on) {
            structure = on;
            return this;
        }

        /** Ends the run once {@link Result#gap()} is at most this share, such as 0.01. */
        public Builder gap(double share) {
            if (!(share >= 0 && Double.isFinite(share))) {
                throw new InvalidInputException("the gap must be 0 or more, not " + share);
            }
            gap = OptionalDouble.of(share);
            return this;
        }

        /** Limits the whole run, waits for backends included. */
        public Builder timeLimit(Duration limit) {
            timeLimit = Optional.of(positive("the time limit", limit));
            return this;
        }

        /** Limits each call to a backend. */
        public Builder blockTimeLimit(Duration limit) {
            blockTimeLimit = Optional.of(positive("the block time limit", limit));
            return this;
        }

        /** Limits the passes over the blocks under {@link Method#PAPER}, and otherwise the generations. */
        public Builder rounds(long count) {
            rounds = OptionalLong.of(positive("rounds", count));
            return this;
        }

        /** Sets a hard cap on the subproblems given to backends. */
        public Builder maxCalls(long count) {
            maxCalls = OptionalLong.of(positive("the call limit", count));
            return this;
        }

        /** Ends the run at a feasible objective that is this good or better. */
        public Builder target(double objective) {
            if (!Double.isFinite(objective)) {
                throw new InvalidInputException("the target must be a finite number, not " + objective);
            }
            target = OptionalDouble.of(objective);
            return this;
        }

        /** Sets the source of all randomness, 1 by default. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** Sets the number of computing threads, by default one for each core. */
        public Builder threads(int count) {
            threads = (int) positive("threads", count);
            return this;
        }

        /** Hears of each better solution and each round, on any of the run's threads, one call at a time. */
        public Builder onProgress(Consumer<Progress> listener) {
            onProgress = listener;
            return this;
        }

        /** Hears of each notice as it arises, on any of the run's threads. The result lists them too. */
        public Builder onWarning(Consumer<String> listener) {
            onWarning = listener;
            return this;
        }

        /** Ends the run with its best solution once a condition holds. Every thread asks it often, so keep it cheap. */
        public Builder stopWhen(BooleanSupplier condition) {
            stopWhen = condition;
            return this;
        }

        /**
         * Saves the run to a file as it goes and when it ends, and resumes from the file if it exists. Limits on time
         * and rounds then hold for each {@link Splitq#solve}, and caps on calls and QPU time for all of them together.
         * Only one run at a time may use a file. A damaged one, or another model's, is refused and left untouched.
         */
        public Builder checkpoint(Path file) {
            checkpoint = Optional.of(file);
            return this;
        }

        /** Runs on a Spark cluster, such as {@code spark://host:7077}. It needs {@code splitq-spark} on the class path. */
        public Builder spark(String masterUrl) {
            sparkMaster = Optional.of(masterUrl);
            return this;
        }

        public Splitq build() {
            Routing routing = new Routing(
                    backends,
                    fallback,
                    Map.copyOf(options),
                    List.copyOf(pluginDirectories),
                    List.copyOf(providers),
                    offline);
            return new Splitq(
                    new Settings(
                            routing,
                            new Limits(timeLimit, blockTimeLimit, rounds, maxCalls, target, gap),
                            new Listeners(onProgress, onWarning, stopWhen),
                            new Tactics(method, qubits, parts, presolve, recombination, structure, relaxedStart, true),
                            new Request(solutions, fixed, partialStart),
                            starts,
                            seed,
                            threads),
                    new Hosting(checkpoint, sparkMaster));
        }

        private static long positive(String what, long value) {
            if (value < 1) {
                throw new InvalidInputException(what + " must be 1 or more, not " + value);
            }
            return value;
        }

        private static Duration positive(String what, Duration value) {
            if (value.isNegative() || value.isZero() || value.toDays() > 3650) {
                throw new InvalidInputException(what + " must be above zero and at most ten years");
            }
            return value;
        }
    }
}
