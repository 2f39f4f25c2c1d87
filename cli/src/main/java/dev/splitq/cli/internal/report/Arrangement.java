package dev.splitq.cli.internal.report;

import dev.splitq.cli.internal.geography.Site;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.internal.penalty.Recovery;
import dev.splitq.internal.structure.Analysis;
import dev.splitq.internal.structure.Group;
import dev.splitq.internal.structure.Permutation;
import dev.splitq.internal.structure.Structure;
import dev.splitq.internal.structure.routes.Routes;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shows a structured solution as a person would: a tour as a line or a list, and other choices as a table. */
public final class Arrangement {
    private static final int MOST_PERMUTATIONS = 4;
    private static final int MOST_ROWS = 500;
    private static final String EMPTY = "-";

    private final Model given;

    /** The given model, or for a QUBO the one recovered from its penalties, whose variables keep their names. */
    private final Model model;

    private final UnaryOperator<double[]> projection;
    private final Structure structure;

    private Arrangement(Model given, Model model, UnaryOperator<double[]> projection) {
        this.given = given;
        this.model = model;
        this.projection = projection;
        this.structure = Analysis.of(model, Deadline.none());
    }

    public static Arrangement of(Model given) {
        return Recovery.of(given, Deadline.none())
                .map(recovery -> new Arrangement(given, recovery.model(), recovery::project))
                .orElseGet(() -> new Arrangement(given, given, given::complete));
    }

    /** Returns a variable for each place of the model's first tour, in the model's order, or none. */
    public int[] places() {
        return structure.permutations().stream()
                .filter(permutation -> permutation.tour().isPresent())
                .limit(1)
                .flatMap(tour -> byItem(tour).stream())
                .mapToInt(variables -> Arrays.stream(variables).min().orElseThrow())
                .map(this::asGiven)
                .filter(variable -> variable >= 0)
                .sorted()
                .toArray();
    }

    /** Adds the cards of a solution that keeps the rows, and returns whether one of them is a map of the sites. */
    public boolean cards(double[] solution, List<Site> sites, ReportPage page) {
        double[] values = projection.apply(solution);
        if (!model.isFeasible(values)) {
            return false;
        }
        Optional<Routes> routes = Routes.of(model);
        if (routes.isPresent()) {
            routes(routes.get(), values, page);
            return false;
        }
        boolean mapped = false;
        List<Permutation> all = structure.permutations();
        for (int k = 0; k < Math.min(MOST_PERMUTATIONS, all.size()); k++) {
            String number = all.size() == 1 ? "" : " " + (k + 1) + " of " + all.size();
            String id = k == 0 ? "order" : "order" + (k + 1);
            if (all.get(k).tour().isPresent()) {
                mapped |= tour(all.get(k), values, sites, id, "Tour" + number, page);
            } else {
                order(all.get(k), values, id, "Order" + number, page);
            }
        }
        if (!structure.groups().isEmpty()) {
            choices(values, page);
        }
        return mapped;
    }

    private boolean tour(
            Permutation tour, double[] values, List<Site> sites, String id, String title, ReportPage page) {
        List<int[]> places = byItem(tour);
        List<String> names = Names.of(model, places);
        int[] visits = Arrays.stream(tour.order(model, values))
                .filter(place -> place >= 0)
                .toArray();
        List<String> stops = Arrays.stream(visits).mapToObj(names::get).toList();
        boolean closed = tour.tour().orElseThrow().isClosed();
        Map<Integer, Site> siteOf = sites.stream().collect(Collectors.toMap(Site::variable, site -> site));
        List<Site> route = Arrays.stream(visits)
                .mapToObj(place -> Arrays.stream(places.get(place))
                        .map(this::asGiven)
                        .filter(siteOf::containsKey)
                        .findFirst())
                .filter(OptionalInt::isPresent)
                .map(variable -> siteOf.get(variable.getAsInt()))
                .toList();
        boolean mapped = !route.isEmpty() && route.size() == visits.length;
        String note = Text.count(visits.length, "stop")
                + (closed ? ", and then back to the first." : ", in order.")
                + (mapped || route.isEmpty() ? "" : " Only " + route.size() + " have coordinates, so there is no map.");
        Html map = mapped ? TourMap.draw(route, stops, closed) : new Html();
        page.card(id, title, note, Html.of("{}<p class='route'>{}</p>", map, String.join(" → ", stops)));
        return mapped;
    }

    private void routes(Routes routes, double[] values, ReportPage page) {
        List<int[]> taken = routes.read(values);
        IntFunction<List<String>> row = k -> List.of(
                Integer.toString(k + 1),
                Arrays.stream(taken.get(k))
                        .mapToObj(stop -> name(routes.potential(stop)))
                        .collect(Collectors.joining(" → ")));
        String note = "From the depot and back. A stop goes by the variable of its order, load or time.";
        table("routes", "Routes", note, List.of("route", "stops"), taken.size(), row, page);
    }

    private void order(Permutation permutation, double[] values, String id, String title, ReportPage page) {
        List<String> items = Names.of(model, byItem(permutation));
        List<String> positions = Names.of(model, byPosition(permutation));
        int[] order = permutation.order(model, values);
        IntFunction<List<String>> row = at -> order[at] < 0
                ? List.of(positions.get(at), EMPTY, EMPTY)
                : List.of(positions.get(at), items.get(order[at]), name(permutation.variable(order[at], at)));
        table(
                id,
                title,
                "What stands at each position.",
                List.of("position", "item", "variable"),
                order.length,
                row,
                page);
    }

    private void choices(double[] values, ReportPage page) {
        List<int[]> groups = structure.groups().stream()
                .limit(MOST_ROWS)
                .map(Group::variables)
                .toList();
        List<String> names = Names.of(model, groups);
        IntFunction<List<String>> row = k -> List.of(
                names.get(k),
                Integer.toString(groups.get(k).length),
                Arrays.stream(groups.get(k))
                        .filter(variable -> values[variable] == model.upper(variable))
                        .mapToObj(this::name)
                        .findFirst()
                        .orElse(EMPTY));
        List<String> headings = List.of("group", "options", "choice");
        table(
                "choices",
                "Choices",
                "The one that is chosen in each group.",
                headings,
                structure.groups().size(),
                row,
                page);
    }

    private static void table(
            String id,
            String title,
            String note,
            List<String> headings,
            int count,
            IntFunction<List<String>> row,
            ReportPage page) {
        List<List<String>> rows =
                IntStream.range(0, Math.min(MOST_ROWS, count)).mapToObj(row).toList();
        String cut = rows.size() < count ? " The first " + rows.size() + " of " + count + " are shown." : "";
        page.card(id, title, note + cut, Html.of("<div class='long'>{}</div>", Html.table(headings, rows)));
    }

    /** Returns the given model's variable of the same name, or -1. */
    private int asGiven(int variable) {
        return given.indexOf(model.name(variable));
    }

    private String name(int variable) {
        return Text.shortened(model.name(variable));
    }

    private static List<int[]> byItem(Permutation permutation) {
        return lines(permutation.items(), permutation.positions(), permutation::variable);
    }

    private static List<int[]> byPosition(Permutation permutation) {
        return lines(permutation.positions(), permutation.items(), (at, item) -> permutation.variable(item, at));
    }

    private static List<int[]> lines(int count, int length, IntBinaryOperator cell) {
        return IntStream.range(0, count)
                .mapToObj(line -> IntStream.range(0, length)
                        .map(k -> cell.applyAsInt(line, k))
                        .filter(variable -> variable >= 0)
                        .toArray())
                .toList();
    }
}
