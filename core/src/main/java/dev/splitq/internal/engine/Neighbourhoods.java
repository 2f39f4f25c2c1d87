package dev.splitq.internal.engine;

import dev.splitq.internal.neighbourhood.BlockRefinement;
import dev.splitq.internal.neighbourhood.FreshStarts;
import dev.splitq.internal.neighbourhood.FullJobs;
import dev.splitq.internal.neighbourhood.Recombination;
import dev.splitq.internal.neighbourhood.Regroupings;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.search.Approach;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.space.ProgramSpace;
import dev.splitq.internal.space.Space;
import dev.splitq.internal.space.SpinSpace;
import dev.splitq.spi.Capabilities.Feature;
import java.util.ArrayList;
import java.util.List;

/** Lists the neighbourhoods that suit a population. A new one is added here. */
final class Neighbourhoods {
    private Neighbourhoods() {}

    /** Returns them in the order of their first turns. */
    static <V> List<Neighbourhood> of(Run run, Population<V> population) {
        if (run.sampler().paid().isPresent() && population.space() instanceof SpinSpace) {
            @SuppressWarnings("unchecked") // The space says so.
            Population<byte[]> ofSpins = (Population<byte[]>) population;
            return List.of(new FullJobs(run, run.sampler().paid().get(), ofSpins));
        }
        List<Neighbourhood> all =
                new ArrayList<>(List.of(new Recombination<>(population), new BlockRefinement<>(run, population)));
        approaches(run, population.space()).forEach(approach -> all.add(new FreshStarts<>(run, population, approach)));
        Regroupings.of(run, population).ifPresent(all::add);
        return all;
    }

    private static List<Approach> approaches(Run run, Space<?> space) {
        boolean deepens = run.sampler().has(Feature.EFFORT) && space.fitsWhole();
        if (space instanceof ProgramSpace) {
            return deepens ? List.of(Approach.RESTARTS, Approach.DEEP) : List.of(Approach.RESTARTS);
        } else if (space.fitsWhole() && !deepens) {
            return List.of(Approach.WIDE);
        }
        return run.settings().tactics().recombination()
                ? List.of(Approach.DEEP, Approach.WIDE)
                : List.of(Approach.DEEP);
    }
}
