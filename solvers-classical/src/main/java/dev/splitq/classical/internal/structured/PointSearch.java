package dev.splitq.classical.internal.structured;

import dev.splitq.classical.internal.structured.charge.FixedCharges;
import dev.splitq.classical.internal.structured.route.RouteSearch;
import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.internal.structure.routes.Routes;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A structured search in the terms of the model's own values. It does not refer to the model, which it would keep alive. */
interface PointSearch {
    /** A point that the caller has yet to check, and whether a bound shows it optimal if it is feasible. */
    @SuppressWarnings("ArrayRecordComponent")
    record Found(double[] values, boolean isOptimal) {}

    /** Returns some good points, best first. */
    List<Found> run(Model model, double[] start, Call call);

    /** Adapts a search of a model whose free variables are all bits. */
    static PointSearch ofBits(Search search) {
        return (model, start, call) -> {
            boolean[] set = new boolean[start.length];
            for (int v = 0; v < set.length; v++) {
                set[v] = start[v] == model.upper(v);
            }
            return search.run(set, call).stream()
                    .map(variables -> {
                        double[] values = new double[set.length];
                        Arrays.setAll(values, model::lower);
                        Arrays.stream(variables).forEach(v -> values[v] = model.upper(v));
                        return new Found(values, search.isOptimal(variables));
                    })
                    .toList();
        };
    }

    static PointSearch ofCharges(FixedCharges charges) {
        return (model, start, call) -> unproven(charges.run(call));
    }

    private static List<Found> unproven(Optional<double[]> point) {
        return point.map(values -> new Found(values, false)).stream().toList();
    }

    static PointSearch ofRoutes(Routes routes) {
        RouteSearch search = new RouteSearch(routes);
        return (model, start, call) -> unproven(search.run(start, call));
    }
}
