package dev.splitq.classical.internal.structured.subset;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Memetic;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Cardinality;
import java.util.List;

/** A quadratic objective under one cardinality over all the bits, as in maximum diversity and the densest subgraph. */
public final class SelectionSearch implements Search {
    private final Subsets subsets;
    private final Cardinality cardinality;

    public SelectionSearch(Cardinality cardinality, Bits bits) {
        this.cardinality = cardinality;
        subsets = new Subsets(bits, cardinality.variables());
    }

    @Override
    public List<int[]> run(boolean[] start, Call call) {
        SelectionTabu tabu = new SelectionTabu(subsets, cardinality.min(), cardinality.max(), call);
        return Memetic.run(tabu, subsets.read(start), call).stream()
                .map(subsets::setVariables)
                .toList();
    }
}
