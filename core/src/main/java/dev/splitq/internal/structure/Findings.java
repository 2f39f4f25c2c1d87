package dev.splitq.internal.structure;

import dev.splitq.Finding;
import dev.splitq.internal.evaluator.Definitions;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.structure.routes.Routes;
import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts a structure into a user's words, with one finding for each kind. */
final class Findings {
    private Findings() {}

    static List<Finding> of(Structure structure, Model model) {
        Optional<Finding> whole = structure.explainsAllRows()
                ? Optional.empty()
                : Routes.of(model)
                        .map(Findings::routes)
                        .or(() -> Orderings.of(new Bits(model)).map(Findings::orderings));
        if (whole.isPresent()) {
            return List.of(whole.get());
        }
        List<Finding> findings = new ArrayList<>();
        Map<String, List<Permutation>> permutations = structure.permutations().stream()
                .collect(Collectors.groupingBy(Findings::kind, TreeMap::new, Collectors.toList()));
        permutations.forEach((kind, alike) -> findings.add(new Finding(kind, alike.size(), permutations(kind, alike))));
        if (!structure.groups().isEmpty()) {
            List<Group> groups = structure.groups();
            String text = some(groups.size(), "choice", "choices") + " of one among " + range(groups, Group::size);
            findings.add(new Finding("one-hot", groups.size(), text));
        }
        if (!structure.cardinalities().isEmpty()) {
            findings.add(cardinalities(structure));
        }
        if (!structure.capacities().isEmpty()) {
            List<Capacity> capacities = structure.capacities();
            String text = some(capacities.size(), "capacity", "capacities") + " over "
                    + range(capacities, Capacity::size) + " weighted variables";
            findings.add(new Finding("capacity", capacities.size(), text));
        }
        if (structure.conflicts().count() > 0) {
            findings.add(conflicts(structure.conflicts(), model.size()));
        }
        if (!structure.explainsAllRows()) {
            addSideRows(structure, model, findings);
        }
        return List.copyOf(findings);
    }

    private static Finding routes(Routes routes) {
        int most = routes.fleet().most();
        String fleet = (routes.fleet().fewest() < most ? "up to " : "") + some(most, "route", "routes");
        return new Finding("routes", most, fleet + " from a depot through " + (routes.nodes() - 1) + " stops");
    }

    private static Finding orderings(Orderings orderings) {
        String text = some(orderings.count(), "linear order", "linear orders") + " of "
                + orderings.start(orderings.count()) + " items";
        return new Finding("ordering", orderings.count(), text + (orderings.count() > 1 ? " in all" : ""));
    }

    private static void addSideRows(Structure structure, Model model, List<Finding> findings) {
        Definitions definitions = Program.of(model).definitions();
        int[] sideRows = IntStream.range(0, model.constraints().size())
                .filter(row -> structure.role(row) == Role.SIDE)
                .toArray();
        int others = (int) Arrays.stream(sideRows)
                .filter(row -> definitions.definedBy(row) < 0)
                .count();
        if (others < sideRows.length) {
            String text =
                    some(definitions.count(), "variable that constraints define", "variables that constraints define");
            findings.add(new Finding("definition", definitions.count(), text));
        }
        if (others > 0 && !findings.isEmpty()) {
            findings.add(new Finding("other", others, some(others, "further constraint", "further constraints")));
        }
    }

    private static String kind(Permutation permutation) {
        return permutation.tour().isPresent()
                ? "tour"
                : permutation.product().isPresent() ? "quadratic-assignment" : "permutation";
    }

    private static String permutations(String kind, List<Permutation> alike) {
        String items = range(alike, Permutation::items);
        if (kind.equals("tour")) {
            List<Tour> tours = alike.stream().flatMap(p -> p.tour().stream()).toList();
            String noun = tours.stream().allMatch(Tour::isClosed) ? "tour" : "route";
            return some(alike.size(), noun, noun + "s") + " of " + items + " places"
                    + (tours.stream().allMatch(Tour::isSymmetric) ? "" : ", with distances that depend on direction");
        }
        return (alike.size() == 1 ? "an assignment" : alike.size() + " assignments") + " of " + items + " items to "
                + range(alike, Permutation::positions) + " positions"
                + (kind.equals("permutation") ? "" : ", at a cost of flows times distances");
    }

    private static Finding cardinalities(Structure structure) {
        List<Cardinality> all = structure.cardinalities();
        if (all.size() > 1) {
            String text = all.size() + " limits on how many of " + range(all, Cardinality::size) + " are chosen";
            return new Finding("cardinality", all.size(), text);
        }
        Cardinality only = all.get(0);
        String amount = only.min() == only.max()
                ? "exactly " + only.min()
                : only.min() == 0
                        ? "at most " + only.max()
                        : only.max() == only.size() ? "at least " + only.min() : only.min() + " to " + only.max();
        return structure.splitsGraph()
                ? new Finding(
                        "bisection",
                        1,
                        "a cut of a graph, with " + amount + " of its " + only.size() + " nodes on one side")
                : new Finding("cardinality", 1, "a selection of " + amount + " among " + only.size());
    }

    private static Finding conflicts(Conflicts conflicts, int variables) {
        long involved =
                IntStream.range(0, variables).filter(conflicts::involves).count();
        List<int[]> cliques = conflicts.cliques();
        String text = some(conflicts.count(), "conflict", "conflicts") + " among " + involved + " variables";
        if (!cliques.isEmpty()) {
            text += ", with " + some(cliques.size(), "clique", "cliques") + " of " + range(cliques, c -> c.length);
        }
        return new Finding("conflict", conflicts.count(), text);
    }

    private static String some(int count, String singular, String plural) {
        return count == 1 ? "a " + singular : count + " " + plural;
    }

    private static <T> String range(List<T> parts, ToIntFunction<T> size) {
        IntSummaryStatistics sizes = parts.stream().mapToInt(size).summaryStatistics();
        return sizes.getMin() + (sizes.getMin() == sizes.getMax() ? "" : " to " + sizes.getMax());
    }
}
