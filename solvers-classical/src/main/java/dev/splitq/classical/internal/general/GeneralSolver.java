package dev.splitq.classical.internal.general;

import dev.splitq.classical.internal.exact.BranchAndBound;
import dev.splitq.classical.internal.lattice.DenseEqualities;
import dev.splitq.classical.internal.local.ChainAnnealer;
import dev.splitq.classical.internal.local.ChainTabu;
import dev.splitq.classical.internal.local.InTheMiddle;
import dev.splitq.classical.internal.real.RealSolver;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What each classical backend does with a subproblem that is not an Ising model. Every method returns at least one
 * sample within the variables' bounds, which violates rows only if no feasible point was found.
 */
public final class GeneralSolver {
    private static final long DEFAULT_PASSES = 1000;
    private static final int MIN_PASSES_PER_RUN = 50;
    /** On a small model, several runs of about this many passes a variable beat one longer run. */
    private static final int AMPLE_PASSES_PER_VARIABLE = 50;

    private static final int INCUMBENT_PASSES = 40;
    /** Up to this many bits, {@code auto} tries for a proof. */
    private static final int PROVABLE_BITS = 64;
    /** Up to this many bits, it tries for {@link #SMALL_PROOF_WORK} whatever the effort. */
    private static final int SMALL_BITS = 24;

    private static final double SMALL_PROOF_WORK = 2e6;

    /** Multipliers need about this many passes to lead to a first feasible point. */
    private static final int FEWEST_DUAL_PASSES = 200;

    private static final int MOST_TABU_VARIABLES = 512;

    private final Model model;
    private final Hints hints;
    private final double[] current;
    private final SplittableRandom random;
    private final Meter meter;
    private final double passes;

    private GeneralSolver(Subproblem subproblem) {
        model = subproblem.model();
        hints = subproblem.hints();
        current = subproblem.currentValues();
        random = new SplittableRandom(hints.seed());
        meter = new Meter(hints.deadline());
        passes = hints.effort() > 0 ? (double) hints.effort() : DEFAULT_PASSES;
    }

    /** Anneals. */
    public static Samples anneal(Subproblem subproblem) {
        GeneralSolver solver = new GeneralSolver(subproblem);
        return Samples.ofValues(solver.annealed(Program.of(solver.model).tightened(), solver.passes, solver.runs()));
    }

    /** Runs a tabu search. */
    public static Samples tabu(Subproblem subproblem) {
        GeneralSolver solver = new GeneralSolver(subproblem);
        ChainTabu tabu =
                new ChainTabu(Program.of(solver.model).tightened(), solver.current, solver.random, solver.meter);
        return Samples.ofValues(distinct(tabu.run(solver.passes, solver.runs())));
    }

    /** Returns whether {@link #exact} can search a model: one with no reals, and whose ranges are finite and few. */
    public static boolean isSearchable(Model model) {
        return !hasReals(model) && BranchAndBound.bits(Program.of(model)) <= BranchAndBound.MAX_BITS;
    }

    /** Returns whether a model has so few variables that {@link #auto} may prove its optimum. */
    public static boolean isProvable(Model model) {
        return model.size() <= PROVABLE_BITS;
    }

    /** Searches until it has a proof or the deadline comes. */
    public static Samples exact(Subproblem subproblem) {
        GeneralSolver solver = new GeneralSolver(subproblem);
        Program program = Program.of(solver.model).tightened();
        double passes = Math.min(DEFAULT_PASSES, 1 + program.size * program.size / 16.0);
        return new BranchAndBound(program, solver.annealed(program, passes, 1), solver.meter)
                .solve(Double.POSITIVE_INFINITY);
    }

    /** Searches the discrete variables with the real ones at a local minimum, and hops between such minima. */
    public static Samples nested(Subproblem subproblem) {
        GeneralSolver solver = new GeneralSolver(subproblem);
        return solver.withUnboundedness(
                RealSolver.solve(solver.model, solver.current, solver.passes, solver.random, solver.meter));
    }

    /** Chooses by the variables' types and number, and gives whatever proof comes cheaply. */
    public static Samples auto(Subproblem subproblem) {
        if (subproblem.hints().deadline().expired()) {
            return Samples.ofValues(List.of(subproblem.currentValues()));
        } else if (hasReals(subproblem.model())) {
            return nested(subproblem);
        }
        GeneralSolver solver = new GeneralSolver(subproblem);
        return solver.withUnboundedness(solver.discrete());
    }

    private Samples discrete() {
        Program program = Program.of(model).tightened();
        double bits = BranchAndBound.bits(program);
        List<double[]> found = new ArrayList<>();
        DenseEqualities.solve(program, current, passes * program.passWork(), random, meter)
                .ifPresent(found::add);
        if (bits <= PROVABLE_BITS || !found.isEmpty()) {
            found.addAll(annealed(program, Math.min(passes, INCUMBENT_PASSES), 1));
            double work = Math.max(passes * program.passWork() / 4, bits <= SMALL_BITS ? SMALL_PROOF_WORK : 0);
            Samples searched = new BranchAndBound(program, found, meter).solve(work);
            if (searched.proof() != Proof.NONE) {
                return searched;
            }
            found.add(searched.values(0));
        }
        if (InTheMiddle.suits(program) && (random.nextBoolean() || !model.isFeasible(current))) {
            double work = Math.max(passes, FEWEST_DUAL_PASSES) * program.passWork() / 2;
            Optional<double[]> covered = InTheMiddle.run(program, current, work, random, meter);
            if (covered.isPresent()) {
                found.addAll(new ChainAnnealer(program, covered.get(), random, meter).run(passes / 2, 1));
                return Samples.ofValues(distinct(found));
            }
        }
        boolean tabu = suitsTabu(program) && random.nextBoolean();
        found.addAll(
                tabu
                        ? new ChainTabu(program, current, random, meter).run(passes, runs())
                        : annealed(program, passes, runs()));
        return Samples.ofValues(distinct(found));
    }

    /** Products in the rows make a rugged landscape, where tabu search does as well as annealing if it can weigh every move at each step. */
    private static boolean suitsTabu(Program program) {
        return program.products.any() && program.definitions().independents().length <= MOST_TABU_VARIABLES;
    }

    /** The searches only ever step along an endless integer range, so a ray through one is looked for apart. */
    private Samples withUnboundedness(Samples samples) {
        boolean open = samples.proof() == Proof.NONE
                && any(
                        model,
                        i -> model.type(i) == VarType.INTEGER && Double.isInfinite(model.upper(i) - model.lower(i)));
        boolean unbounded = open
                && (RealSolver.isUnbounded(model, current, random, meter)
                        || RealSolver.isUnbounded(model, samples.values(0), random, meter));
        return unbounded ? samples.withProof(Proof.UNBOUNDED) : samples;
    }

    private List<double[]> annealed(Program program, double effort, int runs) {
        return distinct(new ChainAnnealer(program, current, random, meter).run(effort, runs));
    }

    private int runs() {
        double wanted = Math.min(hints.samples(), passes / MIN_PASSES_PER_RUN);
        double ample = DEFAULT_PASSES + (double) AMPLE_PASSES_PER_VARIABLE * model.size();
        return (int) Math.max(1, Math.max(wanted, Math.min(passes / ample, 1000)));
    }

    private static boolean hasReals(Model model) {
        return any(model, i -> model.type(i) == VarType.REAL);
    }

    private static boolean any(Model model, IntPredicate test) {
        return IntStream.range(0, model.size()).anyMatch(test);
    }

    private static List<double[]> distinct(List<double[]> rows) {
        List<double[]> kept = new ArrayList<>();
        for (double[] row : rows) {
            if (kept.stream().noneMatch(other -> Arrays.equals(other, row))) {
                kept.add(row);
            }
        }
        return kept;
    }
}
