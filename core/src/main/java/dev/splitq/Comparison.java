package dev.splitq;

import dev.splitq.internal.compare.Contest;
import dev.splitq.internal.compare.Terms;
import dev.splitq.internal.run.Settings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How some backends did on one model beside the {@code random} control, with the same budget, seeds and number of
 * calls. Immutable. Only splitq implements this interface and those within it, and later releases may add to them.
 *
 * <pre>{@code
 * Comparison comparison = Splitq.builder().build().compare("qaoa", "sa").qubits(8, 12).run(model);
 * }</pre>
 */
public interface Comparison {
    /** Returns the entries by ascending budget. Within a budget the backends come first, and then their controls. */
    List<Entry> entries();

    /** Returns the number of seeds. They count up from the solver's own. */
    int seeds();

    /** Returns the number of calls that each run was allowed. */
    long calls();

    /** Returns the confidence level of each interval, chosen so that all hold together with 95% confidence. */
    double confidence();

    /** Returns the notices of all runs, each once. */
    List<String> warnings();

    /** One backend at one budget. */
    interface Entry {
        String backend();

        int qubits();

        /** Returns the mean number of shots in a call, or 0 if the backend reports none. */
        int shots();

        /** Returns the runs that were started, by seed. */
        List<Trial> trials();

        /** Returns the median objective of the complete, feasible runs, or NaN if there is none. */
        double median();

        /**
         * Returns the share of all its runs' subproblems that the backend answered itself, from 0 to 1, or NaN if there
         * were none. It declined or failed the others.
         */
        default double answeredShare() {
            return (double) trials().stream().mapToLong(Trial::answered).sum()
                    / trials().stream()
                            .mapToLong(trial -> trial.answered() + trial.unanswered())
                            .sum();
        }

        /** Returns the best of the complete runs, feasible if any is. */
        Optional<Result> best();

        /** Returns the control that has the same budget and shots, or nothing if this is a control. */
        Optional<Entry> control();

        /** Returns the gain over the control, if at least two seeds gave both a complete, feasible run, and the fallback did not help. */
        Optional<Gain> gain();

        Verdict verdict();
    }

    /** One run. */
    interface Trial {
        long seed();

        double objective();

        boolean feasible();

        StopReason stopReason();

        /** Returns whether the run counts: no call failed, and neither a spending cap nor an interrupt cut it short. */
        boolean complete();

        long calls();

        /** Returns the number of subproblems that the backend answered itself. */
        default long answered() {
            return calls();
        }

        /** Returns the number of subproblems that the backend declined or failed. */
        default long unanswered() {
            return 0;
        }

        double seconds();

        /** Returns the time billed by a quantum device, which is 0 for other backends. */
        double qpuSeconds();
    }

    /** The mean gain over the control at equal seeds, and its Student's t interval. Above zero is better in either sense. */
    interface Gain {
        double mean();

        double lower();

        double upper();

        /** Returns the number of seeds that it rests on. */
        int pairs();
    }

    /** What an entry's runs show. Later releases may add verdicts. */
    enum Verdict {
        BETTER("better than random"),
        WORSE("worse than random"),
        NO_DIFFERENCE("no measurable difference"),
        MORE_OFTEN_FEASIBLE("feasible more often than random"),
        LESS_OFTEN_FEASIBLE("feasible less often than random"),
        TOO_FEW_RUNS("too few usable runs to tell"),
        NEVER_CALLED("never called"),
        CONTROL("the control"),
        /** The backend left more of the work to the fallback than the control did, so the runs do not measure it. */
        FALLBACK_HELPED("no verdict: the fallback helped");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        /** Returns the verdict in plain words. */
        public String words() {
            return words;
        }
    }

    /** Sets a comparison up; see {@link Splitq#compare}. Not thread-safe. */
    final class Builder {
        private static final int MOST_SEEDS = 100_000;

        private final Settings settings;
        private final List<String> backends;
        private List<Integer> budgets;
        private int seeds = 10;
        private Consumer<String> onRun = description -> {};

        Builder(Settings settings, List<String> backends) {
            this.settings = settings;
            this.backends = backends;
            this.budgets = settings.tactics().qubits().stream().boxed().toList();
        }

        /** Sets the budgets to try. The default is the solver's, or else the least size that any contender prefers. */
        public Builder qubits(int... sizes) {
            budgets = Arrays.stream(sizes).sorted().distinct().boxed().toList();
            if (!budgets.isEmpty() && budgets.get(0) < 1) {
                throw new InvalidInputException("qubits must be 1 or more, not " + budgets.get(0));
            }
            return this;
        }

        /** Sets the number of runs of each backend at each budget, 10 by default. */
        public Builder seeds(int count) {
            if (count < 1 || count > MOST_SEEDS) {
                throw new InvalidInputException("seeds must be from 1 to " + MOST_SEEDS + ", not " + count);
            }
            seeds = count;
            return this;
        }

        /** Hears a line that describes each run as it starts, on any thread, one call at a time. */
        public Builder onRun(Consumer<String> listener) {
            onRun = listener;
            return this;
        }

        /**
         * Makes the runs. An interrupt ends the comparison with the runs that are complete.
         *
         * @throws InvalidInputException if the settings do not suit the model or a backend
         * @throws dev.splitq.spi.BackendException if a backend cannot be opened
         */
        public Comparison run(Model model) {
            return Contest.run(model, settings, new Terms(backends, budgets, seeds, onRun));
        }
    }
}
