package dev.splitq.classical.internal.structured;

import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Random textbook models, and their optima by enumeration. A grid's variable is its line times the width plus its column. */
final class Classics {
    private Classics() {}

    static ModelBuilder bits(int count) {
        return Model.builder().numbered(count, 0, VarType.BINARY);
    }

    static ConstraintBuilder sum(
            ModelBuilder model, String name, int first, int step, int count, IntToDoubleFunction weight) {
        ConstraintBuilder row = model.constraint(name);
        for (int k = 0; k < count; k++) {
            row.linear(first + k * step, weight.applyAsDouble(k));
        }
        return row;
    }

    static ModelBuilder groups(int count, int width) {
        ModelBuilder model = bits(count * width);
        for (int g = 0; g < count; g++) {
            sum(model, "line" + g, g * width, 1, width, k -> 1).equalTo(1);
        }
        return model;
    }

    static ModelBuilder assignment(int items, int positions) {
        ModelBuilder model = groups(items, positions);
        for (int p = 0; p < positions; p++) {
            sum(model, "column" + p, p, positions, items, k -> 1).atMost(1);
        }
        return model;
    }

    static ModelBuilder withLinearTerms(ModelBuilder model, Random random) {
        for (int v = 0; v < model.size(); v++) {
            model.linear(v, random.nextInt(-20, 10));
        }
        return model;
    }

    static ModelBuilder withProducts(ModelBuilder model, Random random) {
        for (int v = 0; v < model.size(); v++) {
            for (int u = 0; u < v; u++) {
                model.quadratic(u, v, random.nextBoolean() ? 0 : 5 * random.nextGaussian());
            }
        }
        return withLinearTerms(model, random);
    }

    static double[][] matrix(int size, boolean symmetric, Random random) {
        double[][] matrix = new double[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                matrix[a][b] = random.nextInt(100);
                matrix[b][a] = symmetric ? matrix[a][b] : random.nextInt(100);
            }
        }
        return matrix;
    }

    static ModelBuilder quadraticAssignment(double[][] flows, double[][] distances) {
        int width = distances.length;
        ModelBuilder model = assignment(flows.length, width);
        for (int v = 0; v < model.size(); v++) {
            for (int u = 0; u < model.size(); u++) {
                double cost = flows[v / width][u / width] * distances[v % width][u % width];
                if (cost != 0) {
                    model.quadratic(v, u, cost);
                }
            }
        }
        return model;
    }

    static ModelBuilder tour(double[][] distances, boolean closed) {
        int size = distances.length;
        double[][] links = new double[size][size];
        for (int t = closed ? 0 : 1; t < size; t++) {
            links[(t + size - 1) % size][t] = 1;
        }
        return quadraticAssignment(distances, links);
    }

    /** Held and Karp's dynamic programme. */
    static double shortestRing(double[][] distances) {
        int size = distances.length;
        double[][] lengths = new double[1 << size][size];
        double shortest = Double.POSITIVE_INFINITY;
        for (int seen = 1; seen < lengths.length; seen += 2) {
            for (int last = 0; last < size; last++) {
                double length = seen == 1 && last == 0 ? 0 : Double.POSITIVE_INFINITY;
                for (int before = 0; last > 0 && (seen >> last & 1) == 1 && before < size; before++) {
                    length = Math.min(length, lengths[seen ^ 1 << last][before] + distances[before][last]);
                }
                lengths[seen][last] = length;
                shortest = seen == lengths.length - 1 ? Math.min(shortest, length + distances[last][0]) : shortest;
            }
        }
        return shortest;
    }

    /** Tries every choice in each line of a grid, or for a width of 1 both values of each bit. */
    static double optimum(Model model, int width) {
        return optimum(model, width, new double[model.size()], 0);
    }

    private static double optimum(Model model, int width, double[] values, int first) {
        if (first == values.length) {
            return model.isFeasible(values) ? model.objective(values) : Double.POSITIVE_INFINITY;
        }
        double best = width == 1 ? optimum(model, width, values, first + 1) : Double.POSITIVE_INFINITY;
        for (int v = first; v < first + width; v++) {
            values[v] = 1;
            best = Math.min(best, optimum(model, width, values, first + width));
            values[v] = 0;
        }
        return best;
    }
}
