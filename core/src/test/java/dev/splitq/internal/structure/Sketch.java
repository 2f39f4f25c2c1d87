package dev.splitq.internal.structure;

import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A model over bits, which can be built in disguise: shuffled, renamed, scaled, maximised, and with spins for some bits. */
final class Sketch {
    static final double FREE = Double.POSITIVE_INFINITY;

    private record Term(int first, int second, double cost) {}

    private record Row(List<Term> terms, double lower, double upper) {}

    private final int size;
    private final List<Term> terms = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final boolean[] forbidden;

    Sketch(int size) {
        this.size = size;
        forbidden = new boolean[size];
    }

    /** Adds a product, or a linear term if the two are the same. */
    Sketch term(int first, int second, double cost) {
        terms.add(new Term(first, second, cost));
        return this;
    }

    Sketch forbid(int bit) {
        forbidden[bit] = true;
        return this;
    }

    Sketch row(double lower, double upper, IntToDoubleFunction weight, int... bits) {
        List<Term> sum = IntStream.range(0, bits.length)
                .mapToObj(k -> new Term(bits[k], bits[k], weight.applyAsDouble(k)))
                .toList();
        rows.add(new Row(sum, lower, upper));
        return this;
    }

    Sketch count(double lower, double upper, int... bits) {
        return row(lower, upper, k -> 1, bits);
    }

    static int[] range(int first, int step, int count) {
        return IntStream.range(0, count).map(k -> first + k * step).toArray();
    }

    /** Bounds the count of each line of a grid that starts at bit 0. */
    Sketch lines(int height, int width, double lower, double upper) {
        IntStream.range(0, height).forEach(i -> count(lower, upper, range(i * width, 1, width)));
        return this;
    }

    Sketch columns(int height, int width, double lower, double upper) {
        IntStream.range(0, width).forEach(p -> count(lower, upper, range(p, width, height)));
        return this;
    }

    Model disguised(long seed) {
        Random random = new Random(seed);
        List<Integer> index = IntStream.range(0, size).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(index, random);
        ModelBuilder model = Model.builder();
        IntStream.range(0, size).forEach(v -> model.binary("v" + random.nextLong()));

        // A bit is its variable times a slope, plus a shift.
        double[] slopes = new double[size];
        for (int b = 0; b < size; b++) {
            boolean spin = seed % 3 == 0 && random.nextBoolean();
            slopes[b] = spin ? 0.5 : 1;
            model.domain(
                    index.get(b),
                    spin ? VarType.SPIN : VarType.BINARY,
                    spin ? -1 : 0,
                    forbidden[b] ? (spin ? -1 : 0) : 1);
        }
        double scale = scale(random);
        model.sense(scale > 0 ? Sense.MINIMIZE : Sense.MAXIMIZE);
        for (Term term : terms) {
            int a = term.first;
            int b = term.second;
            if (a == b) {
                model.linear(index.get(a), scale * term.cost * slopes[a]);
            } else {
                model.quadratic(index.get(a), index.get(b), scale * term.cost * slopes[a] * slopes[b])
                        .linear(index.get(a), scale * term.cost * slopes[a] * (1 - slopes[b]))
                        .linear(index.get(b), scale * term.cost * slopes[b] * (1 - slopes[a]));
            }
        }
        List<Row> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, random);
        for (Row row : shuffled) {
            double factor = scale(random);
            ConstraintBuilder sum = model.constraint("r" + random.nextLong());
            double shift = 0;
            for (Term term : row.terms) {
                sum.linear(index.get(term.first), factor * term.cost * slopes[term.first]);
                shift += term.cost * (1 - slopes[term.first]);
            }
            double from = factor * (row.lower - shift);
            double to = factor * (row.upper - shift);
            sum.between(Math.min(from, to), Math.max(from, to));
        }
        return model.build();
    }

    private static double scale(Random random) {
        return (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-3, 5));
    }
}
