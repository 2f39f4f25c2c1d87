package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.run.Run;
import dev.splitq.internal.search.Lineage;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.search.Task;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Space;
import dev.splitq.internal.space.SpinSpace;
import dev.splitq.spi.Capabilities.Feature;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Opens the search of a small Ising model with a few brief calls, each from the best
 * solution so far. They run alone, so that in a cold JVM the compiler has the other core and few methods to compile.
 */
public final class FirstLook<V> implements Neighbourhood {
    private static final int CALLS = 4;

    /** On a larger model, a few short calls get nowhere near the best solution. */
    private static final int MOST_SPINS = 1500;

    /** The calls' effort doubles from the first to the most, but stays below what would visit this many terms. */
    private static final long MOST_TERMS = 4_000_000;

    private static final long FIRST_EFFORT = 8;
    private static final long MOST_EFFORT = 32;

    private final Population<V> population;
    private final Lineage lineage = new Lineage();
    private int calls;

    private FirstLook(Population<V> population) {
        this.population = population;
    }

    /** Returns an entry for each call, or none if the model or the backend does not suit. */
    public static <V> List<Neighbourhood> of(Run run, Population<V> population) {
        Space<V> space = population.space();
        boolean suits = space instanceof SpinSpace
                && space.fitsWhole()
                && space.size() <= MOST_SPINS
                && run.sampler().has(Feature.EFFORT);
        return Collections.nCopies(suits ? CALLS : 0, new FirstLook<>(population));
    }

    @Override
    public Optional<Task> opening(long seed) {
        return population.isSolved() ? Optional.empty() : Optional.of(next(seed));
    }

    @Override
    public Demand demand() {
        return Demand.NONE;
    }

    @Override
    public double nextWork() {
        return (double) effort() * population.space().terms();
    }

    private long effort() {
        long affordable = Math.max(1, MOST_TERMS / (1 + population.space().terms()));
        return Math.min(affordable, Math.min(MOST_EFFORT, FIRST_EFFORT << calls));
    }

    @Override
    public Task next(long seed) {
        Candidate<V> source = population.best();
        double work = nextWork();
        long effort = effort();
        calls++;
        return population.task(work, 1, space -> {
            Space.Found<V> found = space.refine(source, effort, seed);
            return () -> {
                population.add(found.candidates().get(0), lineage);
                population.learn(found);
            };
        });
    }
}
