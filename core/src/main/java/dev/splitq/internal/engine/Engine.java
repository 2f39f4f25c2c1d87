package dev.splitq.internal.engine;

import dev.splitq.Finding;
import dev.splitq.Result;
import dev.splitq.Solution;
import dev.splitq.StopReason;
import dev.splitq.internal.checkpoint.Checkpointer;
import dev.splitq.internal.dispatch.Dispatcher;
import dev.splitq.internal.dispatch.Journals;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.PaidBackend;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import dev.splitq.internal.run.Workers;
import dev.splitq.internal.spending.Account;
import dev.splitq.internal.spending.Allowance;
import dev.splitq.internal.spending.Usage;
import dev.splitq.model.Model;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets a run up, lets the search work, and assembles the result. */
public final class Engine {
    /** A finished run: its result, and what another run needs to go on from it. */
    public record Finish(Result result, Usage usage, Pool pool) {}

    /** A run under way, as its checkpoint sees it. */
    private record Underway(Run run, Search search, Executor executor) implements Checkpointer.Source {

        @Override
        public Stream<double[]> population() {
            return run.pool().survivors();
        }

        @Override
        public Account account() {
            return executor.account();
        }
    }

    private final Model usersModel;

    /** The user's model with the fixed values held. */
    private final Model model;

    private final Settings chosen;
    private final Optional<String> master;
    private final Notices notices;
    private final @Nullable Checkpointer checkpointer;
    private final Usage earlier;
    private final Allowance allowance;

    private Engine(Model usersModel, Settings given, Hosting hosting) {
        this.usersModel = usersModel;
        this.model = GivenValues.fix(usersModel, given.request());
        this.master = hosting.master();
        this.notices = new Notices(given.listeners().warnings());
        this.chosen = GivenValues.completeStarts(usersModel, given, notices);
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
        return new Engine(model, settings, hosting).execute();
    }

    private Finish execute() {
        Settings capped = earlier.calls() == 0 ? chosen : allowance.applyTo(chosen);
        Settings settings = checkpointer == null ? capped : checkpointer.resume(capped);
        Stopper stopper = new Stopper(settings.limits(), settings.listeners().stopWhen());
        try (Workers workers = new Workers(settings.threads());
                Dispatcher dispatcher = Dispatcher.open(
                        settings,
                        stopper,
                        workers,
                        notices,
                        checkpointer == null ? Journals.none() : checkpointer.journals())) {
            int collected = dispatcher.collectEarlierJobs();
            if (collected > 0) {
                notices.warn("collected the answers of " + collected + " paid jobs from before the last run ended");
            }
            Pool pool = new Pool(model, settings, stopper, notices);
            settings.starts().forEach(start -> pool.offer(start, Credit.NONE));
            allowance.exhaustion().ifPresent(stopper::stop);
            try (Executor executor = master.isPresent() && stopper.reason().isEmpty()
                    ? ExecutorProvider.find()
                            .open(
                                    master.get(),
                                    new Run(model, settings, dispatcher, workers, stopper, pool, notices),
                                    allowance)
                    : new ThreadExecutor(dispatcher, stopper, allowance, earlier)) {
                Run run = new Run(model, settings, executor.sampler(), workers, stopper, pool, notices);
                Underway underway = new Underway(run, executor.search(run), executor);
                CompletableFuture<List<Finding>> findings = Findings.beside(run, usersModel);
                if (checkpointer == null) {
                    search(underway);
                } else {
                    searchAndSave(underway, checkpointer);
                }
                return finish(underway, findings);
            }
        }
    }

    private void searchAndSave(Underway underway, Checkpointer saver) {
        underway.executor().journal(() -> saver.saveAccount(underway));
        saver.start(underway);
        try {
            search(underway);
        } finally {
            saver.finish(underway);
        }
    }

    private void search(Underway underway) {
        if (allowance.exhaustion().isPresent()) {
            return;
        }
        Numerics.checkRows(model, notices);
        underway.search().search();
        Pool pool = underway.run().pool();
        if (underway.run().stopper().calls() == 0 && pool.isSettled() && namesBackend(chosen)) {
            notices.warn("the model was settled without a subproblem, so "
                    + String.join(",", chosen.routing().backends()) + " was never called");
        }
        if (pool.bound().isPresent() && !Numerics.supportsProof(model, notices)) {
            pool.dropBound();
        }
    }

    private static boolean namesBackend(Settings settings) {
        return !settings.routing().backends().equals(List.of("auto"));
    }

    private Finish finish(Underway underway, CompletableFuture<List<Finding>> findings) {
        Run run = underway.run();
        Usage usage = checkpointer == null ? underway.account().confirmed() : checkpointer.spent();
        Pool pool = run.pool();
        Result result = new Outcome(
                usersModel,
                pool.status(),
                pool.isSettled() ? StopReason.PROVEN : run.stopper().reason().orElse(StopReason.CONVERGED),
                pool.best(),
                pool.solutions().stream()
                        .<Solution>map(entry -> new Outcome.Alternative(entry, model.ownSize()))
                        .toList(),
                pool.bound(),
                pool.gap(),
                Stream.concat(Findings.await(findings, run).stream(), underway.search().findings().stream())
                        .toList(),
                chosen.seed(),
                run.stopper().seconds(),
                run.stopper().rounds(),
                Math.max(
                        run.sampler().sizeLimit(),
                        run.sampler().paid().map(PaidBackend::blockLimit).orElse(0)),
                usage.sizes(),
                underway.search().presolveRemoved(),
                List.copyOf(usage.tallies()),
                run.pool().history(),
                run.notices().all(),
                underway.executor().failure());
        return new Finish(result, usage, pool);
    }
}
