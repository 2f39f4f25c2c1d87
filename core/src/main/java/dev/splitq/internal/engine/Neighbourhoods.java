package dev.splitq.internal.engine;

import dev.splitq.internal.neighbourhood.BlockRefinement;
import dev.splitq.internal.neighbourhood.FirstLook;
import dev.splitq.internal.neighbourhood.FreshStarts;
import dev.splitq.internal.neighbourhood.FullJobs;
import dev.splitq.internal.neighbourhood.MoveWalks;
import dev.splitq.internal.neighbourhood.Recombination;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.search.Approach;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.search.Standby;
import dev.splitq.internal.space.ProgramSpace;
import dev.splitq.internal.space.Space;
import dev.splitq.internal.space.SpinSpace;
import dev.splitq.spi.Capabilities.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        List<Neighbourhood> blocks = new ArrayList<>(List.of(new BlockRefinement<>(run, population)));
        List<Neighbourhood> exact = ExactNeighbourhoods.of(run, population);
        // A branch and bound gains nothing by starting again from a random point.
        if (exact.isEmpty() || !run.sampler().isExactSolver()) {
            approaches(run, population.space())
                    .forEach(approach -> blocks.add(new FreshStarts<>(run, population, approach)));
        }
        List<Neighbourhood> all = new ArrayList<>(List.of(new Recombination<>(population)));
        all.addAll(exact);
        Optional<MoveWalks> walks = MoveWalks.of(run, population);
        walks.ifPresent(all::add);
        // Blocks spend their qubits on penalties, so they wait for as long as the moves do well alone.
        blocks.forEach(block -> all.add(walks.<Neighbourhood>map(moves -> new Standby(block, () -> !moves.suffices()))
                .orElse(block)));
        all.addAll(FirstLook.of(run, population));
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
