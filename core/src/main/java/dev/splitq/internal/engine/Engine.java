package dev.splitq.internal.engine;

import dev.splitq.Result;
import dev.splitq.Status;
import dev.splitq.StopReason;
import dev.splitq.internal.checkpoint.Checkpointer;
import dev.splitq.internal.dispatch.Dispatcher;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Incumbent;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import dev.splitq.internal.run.Workers;
import dev.splitq.internal.spending.Account;
import dev.splitq.internal.spending.Allowance;
import dev.splitq.internal.spending.Usage;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets a run up, lets the search work, and assembles the result. */
public final class Engine {
    /** A finished run: its result, and what another run needs to go on from it. */
    public record Finish(Result result, Usage usage, Search search) {}

    /** A run under way, as its checkpoint sees it. */
    private record Underway(Run run, Search search, Executor executor) implements Checkpointer.Source {
        @Override
        public double[] best() {
            return run.incumbent().best().values();
        }

        @Override
        public List<double[]> population() {
            return search.population();
        }

        @Override
        public Account account() {
            return executor.account();
        }
    }

    private final Model model;
    private final Settings chosen;
    private final Optional<String> master;
    private final Notices notices;
    private final @Nullable Checkpointer checkpointer;
    private final Usage earlier;
    private final Allowance allowance;

    private Engine(Model model, Settings chosen, Hosting hosting) {
        this.model = model;
        this.chosen = chosen;
        this.master = hosting.master();
        this.notices = new Notices(chosen.listeners().warnings());
        this.checkpointer = hosting.checkpoint().isPresent()
                ? Checkpointer.open(hosting.checkpoint().get(), model, notices)
                : null;
        this.earlier = checkpointer == null ? Usage.NONE : checkpointer.spentEarlier();
        // A plain run leaves its caps to the stopper and the backends, and is spared a second look at the plug-ins.
        this.allowance = checkpointer == null && master.isEmpty()
                ? Allowance.ofCalls(chosen)
                : Allowance.of(chosen).minus(earlier);
    }

    /** Solves on this machine, with no checkpoint. */
    public static Result solve(Model model, Settings settings) {
        return run(model, settings, Hosting.LOCAL).result();
    }

    public static Finish run(Model model, Settings settings, Hosting hosting) {
        settings.starts().forEach(start -> checkStart(model, start));
        return new Engine(model, settings, hosting).execute();
    }

    private Finish execute() {
        Settings capped = earlier.calls() == 0 ? chosen : allowance.applyTo(chosen);
        Settings settings = checkpointer == null ? capped : checkpointer.resume(capped);
        Stopper stopper = new Stopper(settings.limits(), settings.listeners().stopWhen());
        try (Workers workers = new Workers(settings.threads());
                Dispatcher dispatcher = Dispatcher.open(settings, stopper, workers, notices)) {
            Incumbent incumbent = new Incumbent(model, settings, stopper);
            settings.starts().forEach(start -> incumbent.offer(start, Credit.NONE));
            allowance.exhaustion().ifPresent(stopper::stop);
            try (Executor executor = master.isPresent() && stopper.reason().isEmpty()
                    ? ExecutorProvider.find()
                            .open(
                                    master.get(),
                                    new Run(model, settings, dispatcher, workers, stopper, incumbent, notices),
                                    allowance)
                    : new ThreadExecutor(dispatcher, stopper, allowance, earlier)) {
                Run run = new Run(model, settings, executor.sampler(), workers, stopper, incumbent, notices);
                Underway underway = new Underway(run, executor.search(run), executor);
                return finish(
                        underway, checkpointer == null ? search(underway) : searchAndSave(underway, checkpointer));
            }
        }
    }

    private Search.Verdict searchAndSave(Underway underway, Checkpointer saver) {
        underway.executor().journal(() -> saver.saveAccount(underway));
        saver.start(underway);
        try {
            return search(underway);
        } finally {
            saver.finish(underway);
        }
    }

    private Search.Verdict search(Underway underway) {
        if (allowance.exhaustion().isPresent()) {
            return Search.Verdict.UNPROVEN;
        }
        Numerics.checkRows(model, notices);
        Search.Verdict verdict = underway.search().search();
        if (underway.run().stopper().calls() == 0 && verdict != Search.Verdict.UNPROVEN && namesBackend(chosen)) {
            notices.warn("the model was settled without a subproblem, so "
                    + String.join(",", chosen.routing().backends()) + " was never called");
        }
        boolean doubtful = verdict == Search.Verdict.OPTIMAL && !Numerics.supportsProof(model, notices);
        return doubtful ? Search.Verdict.UNPROVEN : verdict;
    }

    private static boolean namesBackend(Settings settings) {
        return !settings.routing().backends().equals(List.of("auto"));
    }

    private static void checkStart(Model model, double[] start) {
        if (start.length != model.size()) {
            throw new InvalidInputException(
                    "the start has " + start.length + " values for " + model.size() + " variables");
        }
        for (int i = 0; i < start.length; i++) {
            if (!model.admits(i, start[i])) {
                throw new InvalidInputException(
                        "the start gives '" + model.name(i) + "' the value " + start[i] + ", which it cannot take");
            }
        }
    }

    private Finish finish(Underway underway, Search.Verdict verdict) {
        Run run = underway.run();
        Usage usage = earlier.plus(underway.account().confirmed());
        Incumbent.Scored best = run.incumbent().best();
        Status status = best.feasible()
                ? (verdict == Search.Verdict.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE)
                : (verdict == Search.Verdict.INFEASIBLE ? Status.INFEASIBLE : Status.UNKNOWN);
        boolean proven = status == Status.OPTIMAL || status == Status.INFEASIBLE;
        Result result = new Outcome(
                run.model(),
                status,
                proven ? StopReason.PROVEN : run.stopper().reason().orElse(StopReason.CONVERGED),
                best,
                chosen.seed(),
                run.stopper().seconds(),
                run.stopper().rounds(),
                run.sampler().sizeLimit(),
                usage.sizes(),
                underway.search().presolveRemoved(),
                List.copyOf(usage.tallies()),
                run.incumbent().history(),
                run.notices().all(),
                underway.executor().failure());
        return new Finish(result, usage, underway.search());
    }
}
