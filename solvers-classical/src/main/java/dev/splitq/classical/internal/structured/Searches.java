package dev.splitq.classical.internal.structured;

import dev.splitq.classical.internal.structured.charge.FixedCharges;
import dev.splitq.classical.internal.structured.choice.BinSearch;
import dev.splitq.classical.internal.structured.choice.ChoiceSearch;
import dev.splitq.classical.internal.structured.cut.BisectionSearch;
import dev.splitq.classical.internal.structured.ordering.OrderingSearch;
import dev.splitq.classical.internal.structured.permutation.PermutationSearches;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.classical.internal.structured.subset.IndependentSetSearch;
import dev.splitq.classical.internal.structured.subset.KnapsackSearch;
import dev.splitq.classical.internal.structured.subset.SelectionSearch;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.structure.Analysis;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Cardinality;
import dev.splitq.internal.structure.Orderings;
import dev.splitq.internal.structure.Structure;
import dev.splitq.internal.structure.routes.Routes;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses the search for a model's structure. A search must cover all of a model's free variables and all its rows. */
final class Searches {
    /** A move of the swap search visits every item, which is too slow beyond this many for each of an item's terms. */
    private static final int MOST_ITEMS_PER_TERM = 300;

    /** A graph in which a node has more than this share of the others as neighbours gains nothing from coarsening. */
    private static final double SPARSE = 0.03;

    private final Structure structure;
    private final Bits bits;
    private final Meter meter;
    private final int bitCount;

    private Searches(Structure structure, Bits bits, Meter meter) {
        this.structure = structure;
        this.bits = bits;
        this.meter = meter;
        bitCount = (int) IntStream.range(0, bits.size()).filter(bits::isBit).count();
    }

    /** Analyses a model and lays it out for its search, if it has one. */
    static Optional<PointSearch> of(Model model, Deadline deadline) {
        Bits bits = new Bits(model);
        if (!IntStream.range(0, bits.size()).allMatch(v -> bits.isBit(v) || bits.isFixed(v))) {
            return Routes.of(model)
                    .map(PointSearch::ofRoutes)
                    .or(() -> FixedCharges.of(model).map(PointSearch::ofCharges));
        }
        Optional<Orderings> orderings = Orderings.of(bits);
        if (orderings.isPresent()) {
            return Optional.of(PointSearch.ofBits(new OrderingSearch(orderings.get(), bits)));
        }
        Structure structure = Analysis.of(model, deadline);
        return structure.explainsAllRows() && !deadline.expired()
                ? new Searches(structure, bits, new Meter(deadline)).choose().map(PointSearch::ofBits)
                : Optional.empty();
    }

    private Optional<Search> choose() {
        boolean groups = !structure.groups().isEmpty();
        boolean conflicts = structure.conflicts().count() > 0;
        int limits = structure.cardinalities().size() + structure.capacities().size();
        if (!structure.permutations().isEmpty()) {
            var permutation = structure.permutations().get(0);
            return permutation.variables().length == bitCount && limits == 0 && !conflicts
                    ? Optional.of(PermutationSearches.of(permutation, bits, meter))
                    : Optional.empty();
        }
        if (conflicts) {
            return !groups && limits == 0 && bits.couplings.pairCount() == 0
                    ? IndependentSetSearch.of(structure.conflicts(), bits)
                    : Optional.empty();
        }
        if (groups) {
            return limits == 0 ? Optional.of(new ChoiceSearch(structure, bits)) : BinSearch.of(structure, bits, meter);
        }
        if (limits == 1
                && structure.capacities().isEmpty()
                && structure.cardinalities().get(0).size() == bitCount) {
            return underCardinality(structure.cardinalities().get(0));
        }
        return limits > 0 ? KnapsackSearch.of(structure, bits, meter) : Optional.empty();
    }

    private Optional<Search> underCardinality(Cardinality cardinality) {
        double degree = 2.0 * bits.couplings.pairCount() / bitCount;
        if (cardinality.min() > cardinality.max()) {
            return Optional.empty();
        }
        if (structure.splitsGraph() && degree < SPARSE * bitCount) {
            return Optional.of(new BisectionSearch(cardinality, bits));
        }
        return bitCount <= MOST_ITEMS_PER_TERM * (1 + degree)
                ? Optional.of(new SelectionSearch(cardinality, bits))
                : Optional.empty();
    }
}
