package dev.splitq.internal.space;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Rays;
import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Pipeline;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Seeds;
import dev.splitq.internal.subproblem.Block;
import dev.splitq.internal.subproblem.Blocks;
import dev.splitq.internal.subproblem.Fitter;
import dev.splitq.internal.subproblem.Penalties;
import dev.splitq.internal.subproblem.Trail;
import dev.splitq.model.Model;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The {@link Space} of a program with rows, integers or reals. It goes to a backend whole if that takes it, and otherwise
 * in passes of blocks until one gains nothing. A fork is for one thread.
 */
public final class ProgramSpace implements Space<double[]>, Formulation<double[]> {
    private static final int MOST_SWEEPS = 30;
    private static final int MOST_TERMS_SWEPT_LATE = 1_000_000;
    private static final int MOST_PASSES = 12;
    private static final int TYPICAL_PASSES = 4;

    /** Below this size, a block is left to the backend's usual effort. */
    private static final int LARGE_BLOCK = 256;

    /** A quick search visits about this many terms, within a range of sweeps. */
    private static final double QUICK_WORK = 1e6;

    private static final double FEWEST_QUICK_SWEEPS = 8;
    private static final double MOST_QUICK_SWEEPS = 64;

    /** Without a time limit, a search stays below this many terms visited, and this many sweeps for each variable. */
    private static final double UNTIMED_WORK = 5e7;

    private static final double UNTIMED_SWEEPS_PER_VARIABLE = 32;
    private static final double MOST_TIMED_SWEEPS = 1e9;
    private static final int CONTRACTION_SWEEPS = 200;

    /** How far from zero a variable is drawn on a side where it has no bound, or a huge one. */
    private static final double OPEN_RANGE = 10;

    private static final double HUGE_RANGE = 1e6;

    private final Run run;
    private final Program program;
    private final int budget;
    private final boolean whole;
    private Penalties penalties = new Penalties();

    public ProgramSpace(Run run, Program program, int budget) {
        this(run, program, budget, program.size <= budget && isTakenWhole(run, program));
    }

    private ProgramSpace(Run run, Program program, int budget, boolean whole) {
        this.run = run;
        this.program = program;
        this.budget = budget;
        this.whole = whole;
    }

    /** Real variables cannot be encoded, so a program of nothing else goes whole to whichever backend takes it. */
    private static boolean isTakenWhole(Run run, Program program) {
        Model model = program.model;
        return model.isIsing()
                || IntStream.range(0, program.size).allMatch(program::isReal)
                || run.sampler().accepts(Subproblem.of(model, Pool.origin(model), Hints.ofSeed(0)));
    }

    public Program program() {
        return program;
    }

    /** Returns the most qubits that a subproblem may take. */
    public int budget() {
        return budget;
    }

    /** Returns a trail that goes on from a candidate. */
    public Trail resume(Candidate<double[]> candidate) {
        return new Trail(new Point(program, candidate.values()), candidate.credit());
    }

    /** Returns where a trail has got to. */
    public static Candidate<double[]> candidate(Trail trail) {
        return new Candidate<>(trail.point().copyOfValues(), trail.point().score(), trail.credit());
    }

    @Override
    public ProgramSpace space() {
        return this;
    }

    @Override
    public Candidate<double[]> enter(double[] values, Credit credit) {
        Point point = new Point(program, values);
        return new Candidate<>(point.values, point.score(), point.isFeasible() ? credit : Credit.NONE);
    }

    @Override
    public Candidate<double[]> first() {
        return enter(Pool.origin(program.model), Credit.NONE);
    }

    /** Each draw has its own share of variables left nearest to zero, as many models want few that are not. */
    @Override
    public Candidate<double[]> random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double share = Math.min(1, 2 * random.nextDouble());
        double[] values = new double[program.size];
        Arrays.setAll(values, i -> random.nextDouble() < share ? draw(i, random) : 0);
        return enter(values, Credit.NONE);
    }

    private double draw(int i, SplittableRandom random) {
        double centre = program.nearest(i, 0);
        double lower = program.lower[i] < centre - HUGE_RANGE ? centre - OPEN_RANGE : program.lower[i];
        double upper = program.upper[i] > centre + HUGE_RANGE ? centre + OPEN_RANGE : program.upper[i];
        return program.isReal(i)
                ? lower + random.nextDouble() * (upper - lower)
                : lower + Math.floor(random.nextDouble() * (upper - lower + 1));
    }

    @Override
    public double[] lift(double[] values) {
        return values;
    }

    @Override
    public int size() {
        return program.size;
    }

    @Override
    public long terms() {
        return program.terms();
    }

    @Override
    public boolean fitsWhole() {
        return whole;
    }

    @Override
    public int blockCount() {
        return Budget.ceilDiv(size(), budget);
    }

    @Override
    public int independentBlocks() {
        return blockCount();
    }

    @Override
    public Efforts efforts() {
        if (!whole && budget < LARGE_BLOCK) {
            return new Efforts(TYPICAL_PASSES, TYPICAL_PASSES, TYPICAL_PASSES);
        }
        return new Efforts(
                Math.max(FEWEST_QUICK_SWEEPS, Math.min(MOST_QUICK_SWEEPS, QUICK_WORK / terms())),
                MOST_TIMED_SWEEPS,
                Math.max(MOST_QUICK_SWEEPS, Math.min(UNTIMED_SWEEPS_PER_VARIABLE * size(), UNTIMED_WORK / terms())));
    }

    @Override
    public Found<double[]> search(List<Candidate<double[]>> starts, long effort, int samples, long seed) {
        List<Candidate<double[]>> candidates = new ArrayList<>();
        for (Candidate<double[]> start : starts) {
            Found<double[]> found = refine(start, effort, Seeds.derive(seed, candidates.size()));
            if (starts.size() == 1 || found.proof() != Proof.NONE) {
                return found;
            }
            candidates.addAll(found.candidates());
        }
        return Found.unproven(candidates);
    }

    @Override
    public Found<double[]> refine(Candidate<double[]> start, long effort, long seed) {
        if (run.stopper().expired()) {
            return Found.unproven(List.of(start));
        }
        SplittableRandom random = new SplittableRandom(seed);
        Trail trail = resume(start);
        Point point = trail.point();
        if (whole) {
            Block block = Block.whole(point);
            Answer answer = run.sampler()
                    .solve(block.subproblem(run.hints(random.nextLong()).withEffort(effort), penalties));
            merge(block, answer, trail, random);
            sweep(trail);
            boolean proven = point.isFeasible() ? block.provenOptimalBy(answer) : answer.proof() == Proof.INFEASIBLE;
            return new Found<>(List.of(candidate(trail)), proven ? answer.proof() : Proof.NONE, answer.bound());
        }
        Fitter fitter = new Fitter(run.sampler(), budget, penalties, random);
        boolean proven = false;
        for (int pass = 0; pass < MOST_PASSES && !proven && !run.stopped(); pass++) {
            Score before = point.score();
            proven = pass(trail, fitter, budget < LARGE_BLOCK ? 0 : effort, random);
            sweep(trail);
            if (!point.score().beats(before)) {
                break;
            }
        }
        return new Found<>(List.of(candidate(trail)), proven ? Proof.OPTIMAL : Proof.NONE, Double.NEGATIVE_INFINITY);
    }

    /** Gives each variable a turn, and returns whether one block held them all and proved the point optimal. */
    private boolean pass(Trail trail, Fitter fitter, long effort, SplittableRandom random) {
        Blocks blocks = new Blocks(trail.point(), random);
        Pipeline pipeline = new Pipeline(run);
        boolean[] proven = {false};
        while (blocks.hasNext() && !run.stopped()) {
            boolean rowsIntact = trail.point().isFeasible();
            Fitter.Fitted fitted = fitter.next(
                    trail.point(), blocks, run.hints(random.nextLong()).withEffort(effort));
            Block block = fitted.block();
            pipeline.send(fitted.subproblem(), answer -> {
                if (rowsIntact || answer.proof() != Proof.UNBOUNDED) {
                    merge(block, answer, trail, random);
                }
                proven[0] |= rowsIntact && block.members().length == size() && block.provenOptimalBy(answer);
            });
        }
        pipeline.drain();
        return proven[0];
    }

    private void merge(Block block, Answer answer, Trail trail, SplittableRandom random) {
        if (answer.proof() == Proof.UNBOUNDED) {
            throw Rays.unboundedAmong(program, block.members());
        }
        block.choose(answer, penalties, random, run.stopper()).ifPresent(choice -> block.merge(choice, trail));
    }

    @Override
    public Candidate<double[]> recombine(List<Candidate<double[]>> parents, long seed) {
        List<Candidate<double[]>> ranked =
                parents.stream().sorted(Candidate.BEST_FIRST).toList();
        Candidate<double[]> first = ranked.get(0);
        if (run.stopped()) {
            return first;
        }
        double[] second = first.values().clone();
        Contraction contraction = Contraction.ofValues(program, ranked, second);
        if (contraction.size() < 2 || run.stopped()) {
            return first;
        }
        ProgramSpace choices =
                new ProgramSpace(run, Program.of(contraction.contract(program, first.values(), second)), budget);
        choices.penalties = penalties;
        Candidate<double[]> chosen = choices.refine(choices.first(), CONTRACTION_SWEEPS, seed)
                .candidates()
                .get(0);
        Point child = new Point(program, contraction.expand(first.values(), second, g -> chosen.values()[g] > 0));
        if (!child.score().beats(first.score())) {
            return first;
        }
        // Held rows may be broken, so the choices' account is the program's only between feasible points.
        Trail trail = new Trail(child, first.score().feasible() ? first.credit().plus(chosen.credit()) : Credit.NONE);
        sweep(trail);
        return candidate(trail);
    }

    @Override
    public Candidate<double[]> repair(Candidate<double[]> candidate, int patience, long seed) {
        if (candidate.score().feasible() || run.stopper().expired()) {
            return candidate;
        }
        Trail trail = resume(candidate);
        trail.repair(patience, new SplittableRandom(seed), run.stopper());
        return candidate(trail);
    }

    @Override
    public boolean sweepsUnasked() {
        return true;
    }

    @Override
    public Candidate<double[]> sweep(Candidate<double[]> candidate) {
        Trail trail = resume(candidate);
        sweep(trail);
        return candidate(trail);
    }

    /** Sweeps until nothing changes. Once the run has stopped there is a single pass, if that is quick. */
    public void sweep(Trail trail) {
        if (terms() > MOST_TERMS_SWEPT_LATE && run.stopper().expired()) {
            return;
        }
        int passes = 1;
        while (trail.sweep() && passes < MOST_SWEEPS && !run.stopper().expired()) {
            passes++;
        }
    }

    @Override
    public void checkBounded(double[] before, double[] after) {
        Rays.check(program, before, after);
    }

    @Override
    public ProgramSpace fork() {
        ProgramSpace fork = new ProgramSpace(run, program, budget, whole);
        fork.penalties = penalties.copy();
        return fork;
    }

    @Override
    public void learnFrom(Space<double[]> fork) {
        penalties = ((ProgramSpace) fork).penalties;
    }
}
