package dev.splitq.classical.internal.structured.choice;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Memetic;
import dev.splitq.classical.internal.structured.search.Prices;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Capacity;
import dev.splitq.internal.structure.Cardinality;
import dev.splitq.internal.structure.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 *  A linear objective over one-hot groups whose options each load at most one bin, which is a capacity or a cardinality: generalised assignment. Loads are in units of their bin's mean weight.
 */
public final class BinSearch implements Search {
    /** The search keeps a list for each two bins, and a move takes time in the groups. */
    private static final int MOST_BINS = 256;

    private static final int MOST_GROUPS = 20_000;
    private static final int PRICING_STEPS = 400;

    /** Loads within this of a limit keep it. The model has the last word. */
    private static final double ROUNDING = 1e-9;

    final Choices choices;

    /** The last bin has no limits, and takes the options that are in no other. */
    final int bins;

    final int[] binOf;
    final double[] sizes;
    final double[] lowers;
    final double[] uppers;

    /** What a unit of each bin is worth in the linear relaxation. */
    final double[] prices;

    /** How much dearer each option is at those prices than the best of its group. */
    final double[] reducedCosts;

    /** The typical difference between the costs of a group's options, or 1 if there is none. */
    final double spread;

    private BinSearch(Choices choices, int variables, List<Bin> rows, Meter meter) {
        this.choices = choices;
        bins = rows.size() + 1;
        binOf = new int[choices.options];
        Arrays.fill(binOf, bins - 1);
        sizes = new double[choices.options];
        lowers = new double[bins];
        uppers = new double[bins];
        int[] optionOf = new int[variables];
        IntStream.range(0, choices.options)
                .filter(o -> choices.variables[o] >= 0)
                .forEach(o -> optionOf[choices.variables[o]] = o);
        for (int b = 0; b < rows.size(); b++) {
            Bin bin = rows.get(b);
            double unit = Arrays.stream(bin.weights).average().orElseThrow();
            for (int k = 0; k < bin.bits.length; k++) {
                binOf[optionOf[bin.bits[k]]] = b;
                sizes[optionOf[bin.bits[k]]] = bin.weights[k] / unit;
            }
            lowers[b] = bin.lower / unit - ROUNDING;
            uppers[b] = bin.upper / unit + ROUNDING;
        }
        reducedCosts = new double[choices.options];
        double[] costs = choices.terms.linear;
        double mean = IntStream.range(0, costs.length)
                .mapToDouble(o -> Math.abs(costs[o] - costs[choices.starts[choices.groupOf[o]]]))
                .average()
                .orElseThrow();
        spread = mean > 0 ? mean : 1;
        prices = price(meter);
    }

    private static final class Bin {
        final int[] bits;
        final double[] weights;
        final double lower;
        final double upper;

        Bin(int[] bits, IntToDoubleFunction weight, double lower, double upper) {
            this.bits = bits;
            weights = IntStream.range(0, bits.length).mapToDouble(weight).toArray();
            this.lower = lower;
            this.upper = upper;
        }
    }

    /** Lays out a structure of groups, capacities and cardinalities, unless the latter overlap, the objective has products, or it is too large. */
    public static Optional<Search> of(Structure structure, Bits bits, Meter meter) {
        List<Bin> rows = new ArrayList<>();
        for (Capacity row : structure.capacities()) {
            rows.add(new Bin(row.variables(), row::weight, row.lower(), row.upper()));
        }
        for (Cardinality row : structure.cardinalities()) {
            rows.add(new Bin(row.variables(), k -> 1, row.min(), row.max()));
        }
        int[] loads = new int[bits.size()];
        if (rows.size() > MOST_BINS
                || rows.stream().flatMapToInt(row -> Arrays.stream(row.bits)).anyMatch(v -> ++loads[v] > 1)) {
            return Optional.empty();
        }
        Choices choices = new Choices(structure, bits);
        return choices.groups > MOST_GROUPS || !choices.terms.isLinear()
                ? Optional.empty()
                : Optional.of(new BinSearch(choices, bits.size(), rows, meter));
    }

    private double[] price(Meter meter) {

        double[] found = Prices.of(this::overloads, bins, spread, PRICING_STEPS, meter);
        double[] over = new double[bins];
        overloads(found, over);

        choices.subtractCheapest(reducedCosts);
        return found;
    }

    private long overloads(double[] at, double[] into) {
        for (int o = 0; o < choices.options; o++) {
            reducedCosts[o] = choices.terms.linear[o] + at[binOf[o]] * sizes[o];
        }
        Arrays.setAll(into, b -> -uppers[b]);
        for (int g = 0; g < choices.groups; g++) {
            int option = choices.cheapest(g, reducedCosts);
            into[binOf[option]] += sizes[option];
        }
        return choices.options;
    }

    @Override
    public List<int[]> run(boolean[] start, Call call) {
        return Memetic.run(new BinTabu(this, call), choices.read(start), call).stream()
                .map(choices::setVariables)
                .toList();
    }
}
