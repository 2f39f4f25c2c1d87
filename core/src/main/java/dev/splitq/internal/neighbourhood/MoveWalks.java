package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.moves.MoveWalk;
import dev.splitq.internal.moves.Moves;
import dev.splitq.internal.moves.Repertoire;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.search.Lineage;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.search.Task;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Formulation;
import dev.splitq.internal.space.ProgramSpace;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Anneals from fresh feasible points, with one qubit for each feasible move. Each walk is much longer than the last, and
 * the one that would leave too little for a longer one takes all that is left.
 */
public final class MoveWalks implements Neighbourhood {
    /** The first walk and, with no limit to plan for, the longest give each part of a solution about this many turns. */
    private static final int FIRST_TURNS = 30;

    private static final int UNTIMED_TURNS = 250;
    private static final int FEWEST_CALLS = 100;
    private static final int MOST_UNTIMED_CALLS = 20_000;
    private static final int GROWTH = 6;
    private static final int WALKS_PER_LEVEL = 2;

    /** A solution from the user or from elsewhere is reheated only this far from the start of the schedule. */
    private static final double SKIPPED_WHEN_RESUMING = 0.6;

    /** A call costs about as much as visiting this many terms. */
    private static final double CALL_WORK = 2000;

    /** After this many walks in a row without gain, the moves may need help. */
    private static final int PATIENCE = 3;

    private final Run run;
    private final Population<double[]> population;
    private final Repertoire repertoire;
    private final int qubits;
    private final Lineage lineage = new Lineage();
    private int walks;
    private int underWay;
    private int fruitless;
    private double sharePerCall;

    private MoveWalks(Run run, Population<double[]> population, Repertoire repertoire, int qubits) {
        this.run = run;
        this.population = population;
        this.repertoire = repertoire;
        this.qubits = Math.min(qubits, repertoire.count());
        Limits limits = run.settings().limits();
        this.sharePerCall = limits.isPacedByCalls() ? 1.0 / limits.calls().orElseThrow() : 0;
    }

    /** Returns the neighbourhood for a structured program that no backend takes whole. */
    @SuppressWarnings("unchecked") // A program's space is of double[].
    public static Optional<MoveWalks> of(Run run, Population<?> population) {
        return run.settings().tactics().structure()
                        && population.space() instanceof ProgramSpace space
                        && !space.fitsWhole()
                ? Repertoire.of(space.program(), run.stopper())
                        .map(repertoire ->
                                new MoveWalks(run, (Population<double[]>) population, repertoire, space.budget()))
                : Optional.empty();
    }

    /** Returns whether the moves are doing well without any other neighbourhood. */
    public boolean suffices() {
        // One block that holds the whole program may prove its optimum.
        return repertoire.isComplete() && population.space().blockCount() > 1 && canWalk() && fruitless < PATIENCE;
    }

    @Override
    public Demand demand() {
        // More walks would only share the same batches, and each would get fewer round trips.
        boolean crowded = run.sampler().batchSize() > 1 && underWay >= WALKS_PER_LEVEL;
        return canWalk() && !crowded ? Demand.SHARE : Demand.NONE;
    }

    private boolean canWalk() {
        return !population.isSolved() && population.best().score().feasible();
    }

    @Override
    public double nextWork() {
        return CALL_WORK * nextCalls();
    }

    @Override
    public boolean isIndependent() {
        return true;
    }

    @Override
    public Optional<Score> standing() {
        return lineage.standing();
    }

    private double nextCalls() {
        double perTurn = (double) repertoire.count() / qubits;
        double planned =
                Math.max(FEWEST_CALLS, FIRST_TURNS * perTurn) * Math.pow(GROWTH, Math.floorDiv(walks, WALKS_PER_LEVEL));
        if (!run.isTimed() && !run.settings().limits().isPacedByCalls()) {
            return Math.min(planned, Math.max(FEWEST_CALLS, Math.min(MOST_UNTIMED_CALLS, UNTIMED_TURNS * perTurn)));
        }
        double affordable = sharePerCall > 0 ? (1 - run.spent()) / sharePerCall : Double.POSITIVE_INFINITY;
        // The walk keeps to the allowance by itself, so asking for too much wastes nothing.
        return affordable < GROWTH * planned ? 1 + GROWTH * affordable : planned;
    }

    @Override
    public Task next(long seed) {
        double calls = nextCalls();
        double work = CALL_WORK * (sharePerCall > 0 ? Math.min(calls, 1 + (1 - run.spent()) / sharePerCall) : calls);
        double begun = run.spent();
        int patience = population.repairPatience();
        boolean resumes = population.hasImport();
        Candidate<double[]> known = population.takeImport();
        walks++;
        underWay++;
        return population.task(work, run.sampler().callsInFlight(), space -> {
            SplittableRandom random = new SplittableRandom(seed);
            Formulation<double[]> formulation = (ProgramSpace) space;
            Candidate<double[]> fresh =
                    resumes ? known : space.repair(formulation.random(random.nextLong()), patience, random.nextLong());
            Candidate<double[]> start = fresh.score().feasible() ? fresh : known;
            Moves moves = repertoire.around(start.values(), !resumes, random);
            MoveWalk.End end =
                    new MoveWalk(run, moves, random).anneal((long) calls, qubits, resumes ? SKIPPED_WHEN_RESUMING : 0);
            Candidate<double[]> result = space.sweep(
                    formulation.enter(end.values(), resumes ? start.credit().plus(end.credit()) : end.credit()));
            return () -> {
                sharePerCall = (run.spent() - begun) * CALL_WORK / work;
                underWay--;
                fruitless = result.beats(population.best()) ? 0 : fruitless + 1;
                population.deliver(result, lineage);
            };
        });
    }
}
