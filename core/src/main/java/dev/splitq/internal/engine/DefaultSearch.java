package dev.splitq.internal.engine;

import dev.splitq.Finding;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.neighbourhood.Alternatives;
import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.penalty.Recovery;
import dev.splitq.internal.presolve.LooseRows;
import dev.splitq.internal.presolve.Presolve;
import dev.splitq.internal.presolve.Rewrite;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.run.Seeds;
import dev.splitq.internal.search.Loop;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.space.Completion;
import dev.splitq.internal.space.Formulation;
import dev.splitq.internal.space.RelaxedStart;
import dev.splitq.internal.space.Rewritten;
import dev.splitq.internal.space.SpinFormulation;
import dev.splitq.internal.structure.routes.Routes;
import dev.splitq.model.Model;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The default method: finds the formulations of a model, gives each a population, and runs the {@link Loop} on them all. */
final class DefaultSearch implements Search {
    /** Taking in a constrained model's last answers cannot be interrupted, and misses the cache for every variable. */
    private static final Duration WRAP_UP_PER_VARIABLE = Duration.ofNanos(800);

    private final Run run;
    private final Model model;
    private final SplittableRandom seeds;
    private final List<Population<?>> populations = new ArrayList<>();

    /** The populations of the model that a QUBO's penalties came from. They take the first turns. */
    private List<Population<?>> recovered = List.of();

    private CompletableFuture<List<Finding>> findings = CompletableFuture.completedFuture(List.of());

    DefaultSearch(Run run) {
        this.run = run;
        this.model = run.model();
        this.seeds = new SplittableRandom(Seeds.derive(run.settings().seed(), 0));
    }

    @Override
    public void search() {

        if (model.isIsing()) {
            populations.add(new Population<>(
                    run, new SpinFormulation(run, model, blockSize(model), seeds.nextLong()), true, seeds.nextLong()));

        } else {
            presolveAndAdd(Rewrite.identity(model));
        }
        // After a proof, penalties only go into notices, and looking for them costs more than the proof did.
        Optional<Unfolding> unfolding = model.isIsing() && run.pool().isSettled() && !Recovery.isEvident(model)
                ? Optional.empty()
                : Unfolding.of(model, run.settings().tactics(), run.stopper());
        unfolding.ifPresent(this::addRecovered);
        completePartialStart();
        RelaxedStart.of(run)
                .ifPresent(start ->
                        populations.forEach(each -> each.adopt(start.values(), start.credit(), seeds.nextLong())));
        List<Neighbourhood> neighbourhoods = new ArrayList<>();
        Stream.concat(recovered.stream(), populations.stream())
                .distinct()
                .filter(population -> !population.isSolved() && !run.stopped())
                .forEach(population -> neighbourhoods.addAll(Neighbourhoods.of(run, population)));
        if (run.settings().request().solutions() > 1) {
            neighbourhoods.add(new Alternatives(run));
        }
        new Loop(run, populations, neighbourhoods, seeds.nextLong()).run();
        unfolding.ifPresent(found -> found.warnOfBrokenRows(run, recovered));
    }

    @Override
    public List<Finding> findings() {
        return Findings.await(findings, run);
    }

    @Override
    public int presolveRemoved() {
        return populations.isEmpty() ? 0 : populations.get(0).formulation().removed();
    }

    private void addRecovered(Unfolding found) {
        Deadline deadline = Deadline.after(run.stopper().remaining());
        findings = run.workers().startWaiting(() -> found.findings(deadline));
        int plain = populations.size();
        presolveAndAdd(found.rewrite());
        recovered = List.copyOf(populations.subList(plain, populations.size()));
    }

    private void presolveAndAdd(Rewrite outer) {
        run.stopper().reserve(WRAP_UP_PER_VARIABLE.multipliedBy(outer.model().size()));
        boolean thorough = run.settings().tactics().presolve() && !isSearchedAsRoutes(outer.model());
        Presolve presolve = new Presolve(outer.model(), thorough, run.stopper());
        Program program = presolve.program();
        Rewrite rewrite = outer.then(presolve.rewrite());
        if (rewrite.proves()
                && (presolve.infeasible()
                        || (program.size == 0
                                && !model.isFeasible(rewrite.lift().apply(new double[0]))))) {
            run.pool().proveInfeasible();
        }
        if (presolve.infeasible() && !rewrite.proves()) {
            return;
        }
        add(rewrite, program);
        if (thorough && program.rows.length > 0) {
            LooseRows.dropFrom(program, seeds.nextLong())
                    .ifPresent(relaxed -> add(rewrite.then(relaxed), Program.of(relaxed.model())));
        }
    }

    /** Presolve would fix arcs and drop the rows by which a backend knows the stops. */
    private boolean isSearchedAsRoutes(Model searched) {
        return run.settings().tactics().structure()
                && run.sampler().has(Feature.CONSTRAINTS)
                && !run.sampler().isExactSolver()
                && blockSize(searched) >= searched.size()
                && Routes.of(searched).isPresent();
    }

    private void add(Rewrite rewrite, Program program) {
        Formulation<?> inner = Formulation.of(run, program, blockSize(program.model), seeds.nextLong());
        populations.add(
                new Population<>(run, new Rewritten<>(model, rewrite, inner), rewrite.proves(), seeds.nextLong()));
    }

    private int blockSize(Model searched) {
        return Budget.blockSize(searched.size(), run.settings(), run.sampler());
    }

    /** Has the backend choose the values that the user left out, with the given ones held. */
    private void completePartialStart() {
        Map<String, Double> given = run.settings().request().partialStart();
        if (!given.isEmpty() && given.size() < model.ownSize() && !run.pool().isSettled()) {
            double[] start = run.settings().starts().get(0);
            Completion.solve(
                            run, GivenValues.heldAt(model, given.keySet(), start), start, Credit.NONE, seeds.nextLong())
                    .ifPresent(found -> run.pool().offer(found.values(), found.credit()));
        }
    }
}
