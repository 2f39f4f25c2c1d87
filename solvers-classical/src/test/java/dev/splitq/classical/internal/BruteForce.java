package dev.splitq.classical.internal;

import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Small random models, and their optima by trying every assignment. */
public final class BruteForce {
    private BruteForce() {}

    /** Returns a model whose weights are whole or real, and which may have no fields, as the generator decides. */
    public static Ising randomIsing(int size, double density, SplittableRandom random) {
        boolean whole = random.nextBoolean();
        double fieldScale = random.nextInt(3);
        double[] fields = new double[size];
        Couplings.Builder couplings = Couplings.builder();
        for (int i = 0; i < size; i++) {
            fields[i] = fieldScale * (whole ? random.nextInt(-1, 2) : random.nextDouble(-1, 1));
            for (int j = 0; j < i; j++) {
                if (random.nextDouble() < density) {
                    couplings.add(i, j, whole ? random.nextInt(-2, 3) : random.nextDouble(-1, 1));
                }
            }
        }
        return new Ising(fields, couplings.build(size), 3);
    }

    /** Returns binaries and small integers under a few rows of every kind, which may leave no feasible point. */
    public static Model randomModel(int size, SplittableRandom random) {
        ModelBuilder model = Model.builder().constant(5);
        double unit = random.nextBoolean() ? 1 : 0.37;
        for (int i = 0; i < size; i++) {
            int lower = random.nextInt(-2, 2);
            if (random.nextInt(4) == 0) {
                model.integer("n" + i, lower, lower + random.nextInt(4));
            } else {
                model.binary("x" + i);
            }
            model.linear(i, unit * random.nextInt(-9, 10));
            for (int j = 0; j <= i; j++) {
                model.quadratic(i, j, random.nextBoolean() ? 0 : unit * random.nextInt(-9, 10));
            }
        }
        for (int rows = random.nextInt(4); rows > 0; rows--) {
            ConstraintBuilder row = model.constraint("row" + rows);
            boolean counts = random.nextBoolean();
            for (int i = 0; i < size; i++) {
                row.linear(i, random.nextInt(3) == 0 ? 0 : counts ? 1 : random.nextInt(-3, 6));
            }
            if (random.nextInt(5) == 0) {
                row.soft(random.nextInt(1, 8), random.nextBoolean() ? Penalty.LINEAR : Penalty.QUADRATIC);
            }
            int side = random.nextInt(4);
            switch (random.nextInt(4)) {
                case 0 -> row.atMost(side);
                case 1 -> row.atLeast(side);
                case 2 -> row.between(side, side + 2);
                default -> row.equalTo(side);
            }
        }
        return model.build();
    }

    /** Returns the least feasible objective of a discrete model, which is infinite if there is no feasible point. */
    public static double minimum(Model model) {
        return minimum(model, new double[model.size()], 0);
    }

    private static double minimum(Model model, double[] values, int next) {
        if (next == values.length) {
            return score(model, values);
        }
        double least = Double.POSITIVE_INFINITY;
        for (values[next] = model.lower(next); values[next] <= model.upper(next); values[next]++) {
            least = Math.min(least, minimum(model, values, next + 1));
        }
        return least;
    }

    /** Returns the least objective of the feasible samples, which is infinite if there is none. */
    public static double best(Model model, Samples samples) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < samples.count(); k++) {
            least = Math.min(least, score(model, samples.values(k)));
        }
        return least;
    }

    private static double score(Model model, double[] values) {
        return model.isFeasible(values) ? model.objective(values) : Double.POSITIVE_INFINITY;
    }

    /** Starts from the values nearest to 0, which may violate the rows. */
    public static Subproblem fromZero(Model model, Hints hints) {
        double[] values = new double[model.size()];
        Arrays.setAll(values, i -> Math.max(model.lower(i), Math.min(model.upper(i), 0)));
        return Subproblem.of(model, values, hints);
    }

    public static Subproblem allUp(Ising ising, Hints hints) {
        byte[] spins = new byte[ising.size()];
        Arrays.fill(spins, (byte) 1);
        return Subproblem.of(ising, spins, hints);
    }

    public static double minimum(Ising ising) {
        byte[] spins = new byte[ising.size()];
        double least = Double.POSITIVE_INFINITY;
        for (int state = 0; state < 1 << spins.length; state++) {
            for (int i = 0; i < spins.length; i++) {
                spins[i] = (byte) (2 * (state >> i & 1) - 1);
            }
            least = Math.min(least, ising.energy(spins));
        }
        return least;
    }
}
