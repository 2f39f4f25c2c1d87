package dev.splitq.classical.internal.structured.permutation;

import dev.splitq.classical.internal.structured.search.Kernels;
import dev.splitq.classical.internal.structured.search.Memetic;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Permutation;
import dev.splitq.internal.structure.Tour;
import java.util.Optional;
import java.util.function.Function;

/** Chooses the search for a model that is one permutation, by the form of its objective. */
public final class PermutationSearches {
    /** A shorter tour has no room for a double bridge. */
    private static final int SHORTEST_TOUR = 8;

    private PermutationSearches() {}

    public static Search of(Permutation permutation, Bits bits, Meter meter) {
        Optional<Tour> tour = permutation.tour().filter(Tour::isPlain);
        if (tour.isPresent() && permutation.items() >= SHORTEST_TOUR) {
            return new TourSearch(permutation, tour.get(), meter);
        }
        if (permutation.product().isPresent()) {
            FlowCosts costs = new FlowCosts(permutation, permutation.product().get());
            return bySwaps(permutation, costs::table);
        }
        TermCosts costs = new TermCosts(permutation, bits);
        return costs.isLinear()
                ? new LinearAssignment(permutation, meter)
                : bySwaps(permutation, kernels -> costs.table());
    }

    private static Search bySwaps(Permutation permutation, Function<Kernels, SwapTable> tables) {
        return (start, call) -> {
            Kernels kernels = Kernels.forWork(call.work());
            SwapTabu tabu =
                    new SwapTabu(permutation.items(), permutation.positions(), tables.apply(kernels), kernels, call);
            return Memetic.run(tabu, Placements.read(permutation, start), call).stream()
                    .map(placement -> Placements.variables(permutation, placement))
                    .toList();
        };
    }
}
