package dev.splitq.classical.internal;

import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.Sense;
import java.util.SplittableRandom;

/** Seeded small models whose rows are hard to get right. */
final class HardModels {
    private static final double[] MISSES = {0, 0, 1e-9, 5e-7, 3e-6, 1e-5, 1e-4, 0.005, 0.25, 1};

    private HardModels() {}

    /** Returns a model with coefficients from 1e-9 to 1e12, whose rows one of its points only just meets or misses. */
    static Model illScaled(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ModelBuilder builder = variables(random);
        boolean wideObjective = random.nextInt(3) == 0;
        objective(builder, random, wideObjective);
        double[] witness = witness(builder, random);
        for (int r = random.nextInt(1, 4); r > 0; r--) {
            ConstraintBuilder row = builder.constraint("row" + r);
            double large = wide(random);
            boolean quadratic = random.nextInt(4) == 0;
            double activity = 0;
            for (int t = random.nextInt(2, 6); t > 0; t--) {
                int i = random.nextInt(witness.length);
                int j = random.nextInt(witness.length);
                double coefficient = random.nextBoolean() ? wide(random) : random.nextBoolean() ? large : -large;
                if (quadratic && random.nextBoolean()) {
                    row.quadratic(i, j, coefficient);
                    activity += coefficient * witness[i] * witness[j];
                } else {
                    row.linear(i, coefficient);
                    activity += coefficient * witness[i];
                }
            }
            close(row, activity + MISSES[random.nextInt(MISSES.length)] * (random.nextBoolean() ? 1 : -1), random);
        }
        return builder.build();
    }

    /** Returns a model with hard and soft quadratic rows, and with defined variables of every kind. */
    static Model quadratic(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ModelBuilder builder = variables(random);
        for (int d = random.nextInt(3); d > 0; d--) {
            define(builder, random);
        }
        objective(builder, random, false);
        double[] witness = witness(builder, random);
        for (int r = random.nextInt(3); r > 0; r--) {
            ConstraintBuilder row = builder.constraint("row" + r);
            double activity = 0;
            for (int t = 0; t < 3; t++) {
                int i = random.nextInt(witness.length);
                int j = random.nextInt(witness.length);
                int k = random.nextInt(witness.length);
                int product = random.nextInt(-3, 4);
                row.quadratic(i, j, product).linear(k, 1);
                activity += product * witness[i] * witness[j] + witness[k];
            }
            close(
                    random.nextInt(3) > 0
                            ? row
                            : row.soft(1.5, random.nextBoolean() ? Penalty.LINEAR : Penalty.QUADRATIC),
                    activity,
                    random);
        }
        if (random.nextBoolean()) {
            int top = builder.integer("top", -2, 4).index();
            builder.linear(top, 2 * builder.build().sense().sign());
            builder.constraint("above0")
                    .linear(top, 1)
                    .quadratic(0, 1, -1)
                    .linear(2, 1)
                    .atLeast(0);
            builder.constraint("above1")
                    .linear(top, 1)
                    .linear(1, -1)
                    .linear(2, -1)
                    .atLeast(0);
        }
        return builder.build();
    }

    /** The first three variables are binaries. */
    private static ModelBuilder variables(SplittableRandom random) {
        ModelBuilder builder = Model.builder().sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE);
        for (int i = 0, size = random.nextInt(3, 7); i < size; i++) {
            switch (i < 3 ? 0 : random.nextInt(6)) {
                case 1 -> builder.spin("x" + i);
                case 2 -> builder.integer("x" + i, -1, random.nextInt(-1, 3));
                default -> builder.binary("x" + i);
            }
        }
        return builder;
    }

    private static void define(ModelBuilder builder, SplittableRandom random) {
        String name = "z" + builder.size();
        int x = random.nextInt(3);
        int y = (x + 1) % 3;
        int any = random.nextInt(builder.size());
        int kind = random.nextInt(5);
        int z = builder.integer(name, 0, kind < 3 ? 1 : 2).index();
        switch (kind) {
            case 0 ->
                builder.constraint(name).linear(z, 1).quadratic(x, any, -1).equalTo(0);
            case 1 -> {
                builder.constraint(name).linear(z, 1).linear(x, -1).atMost(0);
                builder.constraint(name).linear(z, 1).linear(y, -1).atMost(0);
                builder.constraint(name)
                        .linear(z, 1)
                        .linear(x, -1)
                        .linear(y, -1)
                        .atLeast(-1);
            }
            case 2 ->
                builder.constraint(name)
                        .linear(z, 1)
                        .quadratic(x, y, -1)
                        .linear(any, -1)
                        .atMost(0);
            case 3 ->
                builder.constraint(name)
                        .linear(z, 1)
                        .linear(x, 2)
                        .linear(any, 1)
                        .equalTo(2);
            default -> {
                int twin = builder.integer(name + "twin", 0, 2).index();
                builder.constraint(name)
                        .linear(z, 1)
                        .linear(twin, -1)
                        .linear(x, 2)
                        .linear(y, 1)
                        .equalTo(1);
            }
        }
    }

    private static void objective(ModelBuilder builder, SplittableRandom random, boolean wide) {
        for (int i = 0; i < builder.size(); i++) {
            builder.linear(i, wide ? wide(random) : random.nextInt(-9, 10));
            builder.quadratic(
                    i,
                    random.nextInt(builder.size()),
                    random.nextBoolean() ? 0 : wide ? wide(random) : random.nextInt(-9, 10) / 2.0);
        }
    }

    private static double[] witness(ModelBuilder builder, SplittableRandom random) {
        var points = ExactArithmetic.points(builder.build());
        return points.get(random.nextInt(points.size()));
    }

    private static double wide(SplittableRandom random) {
        double digits = random.nextBoolean() ? 1 : random.nextInt(10, 100) / 100.0;
        return (random.nextBoolean() ? digits : -digits)
                * Math.pow(10, random.nextInt(3) == 0 ? 12 : random.nextInt(-9, 13));
    }

    private static void close(ConstraintBuilder row, double side, SplittableRandom random) {
        switch (random.nextInt(5)) {
            case 0 -> row.equalTo(side);
            case 1, 2 -> row.atMost(side);
            default -> row.atLeast(side);
        }
    }
}
