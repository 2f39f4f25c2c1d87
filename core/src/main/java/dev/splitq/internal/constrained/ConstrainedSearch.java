package dev.splitq.internal.constrained;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Rays;
import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Incumbent;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.run.Seeds;
import dev.splitq.internal.subproblem.Penalties;
import dev.splitq.internal.subproblem.Trail;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The default method on any model that is not an Ising model.
 *
 * <p>In each generation a few tasks run in parallel. Each repairs a random point or takes a member of the population, has
 * the backend improve it, and recombines it with other members. The best member is then recombined with each result, so
 * that gains in different places add up. A task depends only on its seed and on the population as its generation began.
 */
public final class ConstrainedSearch implements Search {
    /** Tasks in a generation when there is no time limit, where the thread count must not change the result. */
    private static final int UNTIMED_TASKS = 4;

    /** Generations without gain that end an open-ended run, with and without a feasible solution. */
    private static final int PATIENCE = 6;

    private static final int INFEASIBLE_PATIENCE = 12;
    private static final int REPAIR_PATIENCE = 30;

    /** What one task made, and the members that it descends from. */
    private record Yield(
            Verdict verdict,
            @Nullable Solution source,
            Solution improved,
            @Nullable Solution mate,
            Solution child,
            Penalties penalties) {}

    private final Run run;
    private final Reduction reduction;
    private final Program program;
    private final int budget;
    private final Population population;
    private final Effort effort;
    private Penalties penalties = new Penalties();

    public ConstrainedSearch(Run run) {
        this.run = run;
        reduction = new Reduction(run.model(), run.settings().tactics().presolve());
        program = reduction.program();
        budget = Budget.blockSize(program.size, run.settings(), run.sampler());
        population = new Population(Math.max(4, Math.min(16, 4_000_000 / (1 + program.size))));
        effort = new Effort(run, program);
    }

    @Override
    public Verdict search() {
        List<double[]> starts = run.settings().starts();
        SplittableRandom random = new SplittableRandom(run.settings().seed());
        for (double[] start : starts.isEmpty() ? List.of(Incumbent.origin(run.model())) : starts) {
            Trail point = reduction.enter(start);
            point.repair(REPAIR_PATIENCE, random, run.stopper());
            offer(point);
            population.add(Solution.of(point));
        }
        if (reduction.infeasible()) {
            return Verdict.INFEASIBLE;
        }
        if (program.size == 0) {
            return run.incumbent().best().feasible() ? Verdict.OPTIMAL : Verdict.INFEASIBLE;
        }
        int stalled = 0;
        for (long generation = 0; !run.stopped() && !hasConverged(stalled); generation++) {
            Solution before = population.best();
            Verdict verdict = breed(generation, stalled);
            run.endRound();
            if (verdict != Verdict.UNPROVEN) {
                return verdict;
            }
            Rays.check(program, before.values(), population.best().values());
            stalled = isProgress(before, population.best()) ? 0 : stalled + 1;
            effort.advance(stalled);
        }
        return Verdict.UNPROVEN;
    }

    @Override
    public List<double[]> population() {
        return population.members().stream()
                .map(member -> reduction.lift(member.values()))
                .toList();
    }

    @Override
    public int presolveRemoved() {
        return reduction.removed();
    }

    private boolean hasConverged(int stalled) {
        return run.settings().limits().isOpenEnded()
                && stalled >= (population.best().feasible() ? PATIENCE : INFEASIBLE_PATIENCE);
    }

    private static boolean isProgress(Solution before, Solution after) {
        return before.feasible()
                ? after.cost() < before.cost() - 1e-6 * Math.abs(before.cost())
                : after.violation() < 0.999 * before.violation();
    }

    /** Runs one generation. The first is a single task, since one call may settle the model. */
    private Verdict breed(long generation, int stalled) {
        long seed = Seeds.derive(run.settings().seed(), generation);
        int width = run.settings().limits().time().isPresent() ? run.workers().width() : UNTIMED_TASKS;
        List<Solution> members = population.members();
        List<Yield> yields = run.workers()
                .map(
                        generation == 0 ? 1 : width,
                        k -> task(members, generation * width + k, stalled, Seeds.derive(seed, k)));
        for (Yield made : yields) {
            if (made.verdict() != Verdict.UNPROVEN) {
                return made.verdict();
            }
            admit(made.source(), made.improved());
            admit(made.mate(), made.child());
        }
        penalties = yields.get(0).penalties();
        Improver improver = improver(penalties, new SplittableRandom(seed));
        for (Yield made : yields) {
            Solution best = population.best();
            if (yields.size() > 1 && best.beats(made.child())) {
                population.succeed(best, recombine(List.of(best, made.child()), improver));
            }
        }
        return Verdict.UNPROVEN;
    }

    private void admit(@Nullable Solution ancestor, Solution solution) {
        if (ancestor == null) {
            population.add(solution);
        } else {
            population.succeed(ancestor, solution);
        }
    }

    /** Every third task goes on from a member, alternately the best and any. The others start afresh. */
    private Yield task(List<Solution> members, long number, int stalled, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Penalties own = penalties.copy();
        Improver improver = improver(own, random);
        Solution source = number % 3 == 0 ? members.get(number % 2 == 0 ? 0 : random.nextInt(members.size())) : null;
        Trail point = source == null ? new Trail(Starts.fresh(program, random), Credit.NONE) : source.resume(program);
        int patience = REPAIR_PATIENCE * (members.get(0).feasible() ? 1 : 1 + Math.min(stalled, 30));
        point.repair(patience, random, run.stopper());
        Verdict verdict = improver.improve(point, this::offer);
        Solution improved = Solution.of(point);
        if (verdict != Verdict.UNPROVEN || number == 0) {
            return new Yield(verdict, source, improved, null, improved, own);
        }
        List<Solution> parents = new ArrayList<>(List.of(improved));
        for (int mates = 1 + random.nextInt(2); mates > 0; mates--) {
            parents.add(members.get(Math.min(random.nextInt(members.size()), random.nextInt(members.size()))));
        }
        parents.sort(Solution.BEST_FIRST);
        return new Yield(verdict, source, improved, parents.get(0), recombine(parents, improver), own);
    }

    /** Returns a child that is no worse than the first parent, whose credit it carries on. */
    private Solution recombine(List<Solution> parents, Improver improver) {
        Solution first = parents.get(0);
        if (!run.settings().tactics().recombination() || run.stopped()) {
            return first;
        }
        Contraction contraction =
                new Contraction(program, parents.stream().map(Solution::values).toList());
        int groups = contraction.model().size();
        if (groups < 2) {
            return first;
        }
        Trail choices = new Trail(new Point(Program.of(contraction.model()), new double[groups]), Credit.NONE);
        improver.improve(choices, unused -> {});
        Solution chosen = Solution.of(choices);
        Trail child = new Trail(
                new Point(program, contraction.expand(chosen.values())),
                first.credit().plus(chosen.credit()));
        if (!new Score(child.point().violation(), child.point().objective())
                .beats(new Score(first.violation(), first.cost()))) {
            return first;
        }
        improver.sweep(child);
        offer(child);
        return Solution.of(child);
    }

    private Improver improver(Penalties own, SplittableRandom random) {
        return new Improver(run, budget, effort.sweeps(), own, random);
    }

    private void offer(Trail point) {
        reduction.offer(point, run.incumbent());
    }
}
