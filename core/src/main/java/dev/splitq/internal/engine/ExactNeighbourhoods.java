package dev.splitq.internal.engine;

import dev.splitq.internal.neighbourhood.Dive;
import dev.splitq.internal.neighbourhood.LinearRelaxation;
import dev.splitq.internal.neighbourhood.ReducedCostFixing;
import dev.splitq.internal.neighbourhood.Rins;
import dev.splitq.internal.neighbourhood.RowsTakenWhole;
import dev.splitq.internal.neighbourhood.WholeModel;
import dev.splitq.internal.run.Partner;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.search.ExactSearch;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.search.RestrictedSearch;
import dev.splitq.spi.Capabilities.Feature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lists the neighbourhoods that call an exact solver. */
final class ExactNeighbourhoods {
    private ExactNeighbourhoods() {}

    static List<Neighbourhood> of(Run run, Population<?> population) {
        List<Partner> partners = run.sampler().partners();
        return partners.isEmpty()
                ? List.of()
                : ExactSearch.of(run, population)
                        .map(search -> of(search, partners))
                        .orElse(List.of());
    }

    private static List<Neighbourhood> of(ExactSearch search, List<Partner> partners) {
        List<Neighbourhood> all = new ArrayList<>();
        Partner any = Partner.firstOf(partners);
        all.add(new LinearRelaxation(search, any));
        all.add(new RestrictedSearch(search, new Dive(search, any), any));
        all.add(new RestrictedSearch(search, new ReducedCostFixing(search, false), any));
        if (!search.run().sampler().isExactSolver()) {
            all.add(new RestrictedSearch(
                    search, new ReducedCostFixing(search, true), ReducedCostFixing.localSolver(search)));
        }
        all.add(new RestrictedSearch(search, new Rins(search), any));
        // One that can pause hands over its first point at once. Another may hold the core for seconds.
        partners.stream()
                .sorted(Comparator.comparing(partner -> !partner.has(Feature.RESUMPTION)))
                .forEach(partner -> all.add(new WholeModel(search, partner)));
        all.add(new RestrictedSearch(search, new RowsTakenWhole(search, false), any));
        all.add(new RestrictedSearch(search, new RowsTakenWhole(search, true), any));
        return all;
    }
}
