package dev.splitq.internal.program;

import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Seeded models for tests, and their optima by enumeration. */
public final class SmallModels {
    private SmallModels() {}

    /** Returns a model of binaries, spins, integers and fixed variables with rows of each kind. Most are feasible. */
    public static Model mixed(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 5 + random.nextInt(4);
        ModelBuilder builder = Model.builder().sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE);
        for (int i = 0; i < size; i++) {
            switch (random.nextInt(10)) {
                case 0, 1 -> builder.spin("x" + i);
                case 2 -> builder.integer("x" + i, -2, random.nextInt(-2, 3));
                default -> builder.binary("x" + i);
            }
        }
        addObjective(builder.constant(random.nextInt(9)), 0.5, random);
        double[] witness = point(builder.build(), random);
        for (int r = random.nextInt(1, 4); r > 0; r--) {
            ConstraintBuilder row = builder.constraint("row" + r);
            double activity = random.nextInt(8) == 0 ? 1 : 0;
            for (int i = 0; i < size; i++) {
                int coefficient = random.nextBoolean() ? random.nextInt(-2, 4) : 0;
                row.linear(i, coefficient);
                activity += coefficient * witness[i];
            }
            if (random.nextInt(5) == 0) {
                row.soft(1.5, random.nextBoolean() ? Penalty.LINEAR : Penalty.QUADRATIC);
            }
            switch (random.nextInt(4)) {
                case 0 -> row.equalTo(activity);
                case 1 -> row.atMost(activity);
                case 2 -> row.atLeast(activity - 0.5);
                default -> row.between(activity - 1, activity + 2);
            }
        }
        return builder.build();
    }

    /** Returns a model of binaries of which exactly {@code chosen} are 1. */
    public static Model cardinality(int size, int chosen, double density, long seed) {
        ModelBuilder builder = bits(size, density, seed);
        addSum(builder, 0, 1, size, chosen);
        return builder.build();
    }

    /** Returns a model of consecutive one-hot groups. */
    public static Model oneHot(int groups, int width, double density, long seed) {
        ModelBuilder builder = bits(groups * width, density, seed);
        for (int g = 0; g < groups; g++) {
            addSum(builder, g * width, 1, width, 1);
        }
        return builder.build();
    }

    /** Returns a quadratic assignment problem. */
    public static Model assignment(int side, long seed) {
        ModelBuilder builder = bits(side * side, 0.5, seed);
        for (int k = 0; k < side; k++) {
            addSum(builder, k * side, 1, side, 1);
            addSum(builder, k, side, side, 1);
        }
        return builder.build();
    }

    /** Starts a model of binaries with a random objective. */
    public static ModelBuilder bits(int size, double density, long seed) {
        ModelBuilder builder = Model.builder().numbered(size, 0, VarType.BINARY);
        addObjective(builder, density, new SplittableRandom(seed));
        return builder;
    }

    /** Returns a random point within the bounds of a discrete model. */
    public static double[] point(Model model, SplittableRandom random) {
        double[] values = new double[model.size()];
        Arrays.setAll(values, i -> {
            int value = random.nextInt((int) model.lower(i), (int) model.upper(i) + 1);
            return model.admits(i, value) ? value : 1;
        });
        return values;
    }

    /** Returns every point within the bounds of a discrete model. */
    public static List<double[]> points(Model model) {
        List<double[]> points = List.of(new double[model.size()]);
        for (int i = 0; i < model.size(); i++) {
            List<double[]> longer = new ArrayList<>();
            for (double[] prefix : points) {
                for (int value = (int) model.lower(i); value <= model.upper(i); value++) {
                    if (model.admits(i, value)) {
                        longer.add(prefix.clone());
                        longer.get(longer.size() - 1)[i] = value;
                    }
                }
            }
            points = longer;
        }
        return points;
    }

    public static Optional<double[]> optimum(Model model) {
        return points(model).stream()
                .filter(model::isFeasible)
                .min(Comparator.comparingDouble(values -> model.sense().sign() * model.objective(values)));
    }

    private static void addSum(ModelBuilder builder, int first, int stride, int count, int total) {
        ConstraintBuilder row = builder.constraint("from" + first + "by" + stride);
        for (int k = 0; k < count; k++) {
            row.linear(first + k * stride, 1);
        }
        row.equalTo(total);
    }

    private static void addObjective(ModelBuilder builder, double density, SplittableRandom random) {
        for (int i = 0; i < builder.size(); i++) {
            builder.linear(i, random.nextInt(-9, 10));
            for (int j = 0; j <= i; j++) {
                if (random.nextDouble() < density) {
                    builder.quadratic(i, j, random.nextInt(-9, 10) / 2.0);
                }
            }
        }
    }
}
