package dev.splitq.internal.search;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Rays;
import dev.splitq.internal.linear.QuadraticTerms;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.ProgramSpace;
import dev.splitq.internal.space.Relaxation;
import dev.splitq.internal.space.Space;
import dev.splitq.internal.structure.Analysis;
import dev.splitq.internal.subproblem.Trail;
import dev.splitq.model.Constraint;
import dev.splitq.spi.Samples.Proof;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the neighbourhoods that call an exact solver share about one population: its relaxation, and the way in which an
 * answer enters it. Only the loop's thread changes it.
 */
public final class ExactSearch {
    /** A step of an exact solver costs as much on a small program as on one with this many terms. */
    private static final double OVERHEAD_TERMS = 5000;

    /** Each product is a column and some weak rows. With more than this many a variable, they drown the real rows. */
    private static final int MOST_PRODUCTS_PER_VARIABLE = 8;

    private static final int LARGE_TERMS = 200_000;
    private static final int MOST_TERMS_ANALYSED = 500_000;
    private static final int MOST_TERMS = 5_000_000;

    /** Cutting a subproblem and writing it for a solver cannot be interrupted, and takes up to this long. */
    private static final double SECONDS_TO_LOAD_A_TERM = 4e-6;

    private final Run run;
    private final Population<double[]> population;
    private final ProgramSpace space;
    private final boolean hasDecisions;
    private final Prospects prospects;
    private final Lineage lineage = new Lineage();
    private Optional<Relaxation> relaxation = Optional.empty();
    private boolean awaitsRelaxation;
    private boolean relaxationTried;
    private volatile String relaxer = Credit.PRESOLVE;

    private ExactSearch(Run run, Population<double[]> population, ProgramSpace space) {
        this.run = run;
        this.population = population;
        this.space = space;
        this.prospects = new Prospects(population);
        this.hasDecisions = program().freeVariables(true, false).length > 0;
        this.awaitsRelaxation = hasDecisions && QuadraticTerms.count(program().model) == 0;
    }

    /** Returns nothing unless the population's difficulty may lie in its rows, and no budget cuts it into blocks. */
    @SuppressWarnings("unchecked")
    public static Optional<ExactSearch> of(Run run, Population<?> population) {
        return population.space() instanceof ProgramSpace space && space.fitsWhole() && suits(run, space.program())
                ? Optional.of(new ExactSearch(run, (Population<double[]>) population, space))
                : Optional.empty();
    }

    /** Products and pairwise conflicts make the relaxation weak, so under easy rows they are left to local search. */
    private static boolean suits(Run run, Program program) {
        long products = QuadraticTerms.count(program.model);
        if (Arrays.stream(program.rows).noneMatch(Constraint::isHard)
                || products > (long) MOST_PRODUCTS_PER_VARIABLE * program.size) {
            return false;
        }
        if (program.terms() > MOST_TERMS_ANALYSED) {
            return products == 0 && program.terms() <= MOST_TERMS;
        }
        return (products == 0 && program.rows.length <= program.size)
                || !run.settings().tactics().structure()
                || !Analysis.of(program.model, run.stopper()).hasEasyRows();
    }

    public Run run() {
        return run;
    }

    public Population<double[]> population() {
        return population;
    }

    public Prospects prospects() {
        return prospects;
    }

    public Program program() {
        return space.program();
    }

    public Optional<Relaxation> relaxation() {
        return relaxation;
    }

    /** Returns whether the relaxation, which may make all else easy, has yet to have its first turn. */
    public boolean awaitsFirstRelaxation() {
        return wantsRelaxation() && !relaxationTried;
    }

    /** Returns whether it is the relaxation's turn. A large one takes so long that a feasible solution comes first. */
    public boolean wantsRelaxation() {
        return awaitsRelaxation
                && (program().terms() <= LARGE_TERMS
                        || population.best().score().feasible()
                        || prospects.hasStalled());
    }

    public void noteRelaxationTried() {
        relaxationTried = true;
    }

    public void takeRelaxation(Relaxation solved, String backend) {
        relaxation = Optional.of(solved);
        relaxer = backend;
        awaitsRelaxation = false;
    }

    public void giveUpRelaxation() {
        awaitsRelaxation = false;
    }

    /** Returns whom to credit with a solution that holding decisions has left no choice about. */
    public String relaxer() {
        return relaxer;
    }

    /** Returns whether more turns can pay: the optimum is unknown, and there is time to hand the program over. */
    public boolean isOpen() {
        return !population.isSolved()
                && (!run.isTimed()
                        || run.stopper().remaining().toMillis() / 1e3
                                > SECONDS_TO_LOAD_A_TERM * program().terms());
    }

    public boolean hasDecisions() {
        return hasDecisions;
    }

    /** Returns about how many terms so many steps of an exact solver visit. */
    public double work(double effort, double share) {
        return effort * (OVERHEAD_TERMS + share * program().terms());
    }

    /** Returns the candidate that a backend has made of another, after the sweep. Any thread may call it. */
    public Candidate<double[]> successor(Candidate<double[]> base, double[] values, String backend) {
        Trail trail = space.resume(base);
        trail.point().jumpTo(values);
        trail.book(backend);
        space.sweep(trail);
        return ProgramSpace.candidate(trail);
    }

    /** Takes in a solution that was made of a member. */
    public void accept(Candidate<double[]> base, Candidate<double[]> heir) {
        prospects.observe(heir);
        population.succeed(base, heir);
        if (heir.beats(base)) {
            population.deliver(heir, lineage);
        } else if (heir.score().feasible() && base.beats(heir)) {
            // It came from the relaxation and not from the base, so it is worth keeping as a runner-up.
            population.add(heir);
        }
    }

    /**
     * Takes in a claim about the whole program.
     *
     * @param named the solution that a proof of optimality is about
     * @param bound on the objective of the program's model
     */
    public void learn(Candidate<double[]> named, Proof proof, double bound) {
        if (proof == Proof.UNBOUNDED) {
            throw Rays.unboundedAmong(
                    program(), IntStream.range(0, program().size).toArray());
        }
        double cost = named.cost() - Relaxation.distance(program().model.objective(named.values()), bound);
        prospects.observeBound(cost);
        population.learn(new Space.Found<>(List.of(named), proof, cost));
    }
}
