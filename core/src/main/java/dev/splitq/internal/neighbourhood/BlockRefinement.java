package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.run.Run;
import dev.splitq.internal.search.Approach;
import dev.splitq.internal.search.Lineage;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Pacer;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.search.Task;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.ProgramSpace;
import dev.splitq.internal.space.Space;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Goes on from a member of the population: block by block with the rest held, or in one call if the model fits. An Ising
 * model's fresh starts end in such a minimum already, so there it looks only at solutions that came from elsewhere.
 */
public final class BlockRefinement<V> implements Neighbourhood {
    /** With this weight it has about a quarter of the work, beside a leading and a trailing fresh start. */
    private static final double LEAST_WEIGHT = 4;

    /** One call seldom settles a program with more terms, and would keep the other cores waiting for a second or more. */
    private static final int MOST_TERMS_ALONE = 200_000;

    private final Population<V> population;
    private final Pacer pacer;
    private final boolean hasRows;
    private final Lineage lineage = new Lineage();
    private int turns;

    public BlockRefinement(Run run, Population<V> population) {
        this.population = population;
        this.pacer = new Pacer(run, population.space(), Approach.RESTARTS);
        this.hasRows = population.space() instanceof ProgramSpace;
    }

    @Override
    public Demand demand() {
        return !population.isSolved() && (hasRows || population.hasImport()) ? Demand.SHARE : Demand.NONE;
    }

    @Override
    public double nextWork() {
        return pacer.nextWork();
    }

    @Override
    public double leastWeight() {
        return hasRows ? LEAST_WEIGHT : 1;
    }

    @Override
    public Optional<Task> opening(long seed) {
        return hasRows
                        && population.space().terms() <= MOST_TERMS_ALONE
                        && population.space().fitsWhole()
                        && !population.isSolved()
                ? Optional.of(next(seed))
                : Optional.empty();
    }

    /** Takes the best member and any member by turns. */
    @Override
    public Task next(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Candidate<V>> members = population.members();
        Candidate<V> source = turns++ % 2 == 0 || population.hasImport()
                ? population.takeImport()
                : members.get(random.nextInt(members.size()));
        double work = pacer.nextWork();
        int calls = pacer.nextCalls();
        int patience = population.repairPatience();
        Pacer.Turn turn = pacer.begin();
        return population.task(work, calls, space -> {
            Space.Found<V> found = space.refine(
                    space.repair(source, patience, random.nextLong()),
                    turn.batch().effort(),
                    random.nextLong());
            Candidate<V> heir = found.candidates().get(0);
            return () -> {
                pacer.finished(turn, heir.beats(source));
                population.succeed(source, heir);
                if (heir.beats(source)) {
                    population.deliver(heir, lineage);
                }
                population.learn(found);
            };
        });
    }
}
