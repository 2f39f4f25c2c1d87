package dev.splitq.testkit;

import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import dev.splitq.model.Variable;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;

/** The seeded subproblems of the contract. */
final class Cases {
    private Cases() {}

    /** Returns a model in which each spin is coupled to the {@code reach} before it, with real weights. */
    static Subproblem band(int size, int reach, long seed) {
        Random random = new Random(seed);
        return band(size, reach, random::nextGaussian, random::nextGaussian, seed);
    }

    static Map<String, Subproblem> edgeCases(int size) {
        Random random = new Random(1);
        DoubleSupplier sign = () -> random.nextBoolean() ? 1 : -1;
        DoubleSupplier huge = () -> 1e12 * random.nextGaussian();
        DoubleSupplier tiny = () -> 1e-12 * random.nextGaussian();
        DoubleSupplier mixed = () -> Math.pow(10, random.nextInt(13) - 6) * sign.getAsDouble();
        Map<String, Subproblem> cases = new LinkedHashMap<>();
        cases.put("one spin", band(1, 0, sign, sign, 1));
        cases.put("no terms", band(size, 0, () -> 0, sign, 2));
        cases.put("fields alone", band(size, 0, sign, sign, 3));
        cases.put("no fields", band(size, size, () -> 0, sign, 4));
        cases.put("isolated spins", band(size, 1, () -> 0, () -> random.nextInt(2), 5));
        cases.put("huge weights", band(size, size, huge, huge, 6));
        cases.put("tiny weights", band(size, size, tiny, tiny, 7));
        cases.put("weights of mixed scales", band(size, size, mixed, mixed, 8));
        return cases;
    }

    private static Subproblem band(int size, int reach, DoubleSupplier field, DoubleSupplier weight, long seed) {
        Couplings.Builder pairs = Couplings.builder();
        double[] fields = new double[size];
        byte[] current = new byte[size];
        for (int i = 0; i < size; i++) {
            fields[i] = field.getAsDouble();
            current[i] = (byte) (i % 2 == 0 ? 1 : -1);
            for (int j = Math.max(0, i - reach); j < i; j++) {
                pairs.add(i, j, weight.getAsDouble());
            }
        }
        return Subproblem.of(new Ising(fields, pairs.build(size), 0), current, Hints.ofSeed(seed));
    }

    /** Returns binaries of which between {@code least} and {@code least + 1} must be 1, with a soft constraint too. */
    static Subproblem constrained(int size, int least, long seed) {
        ModelBuilder model = objective(Model.builder().numbered(size, 0, VarType.BINARY), seed);
        ConstraintBuilder count = model.constraint("count");
        for (int i = 0; i < size; i++) {
            count.linear(i, 1);
        }
        count.between(least, least + 1);
        model.constraint("wish").linear(0, 1).soft(2, Penalty.LINEAR).atLeast(1);
        return general(model.build(), seed);
    }

    static Subproblem integers(int size, long seed) {
        ModelBuilder model = Model.builder();
        for (int i = 0; i < size; i++) {
            Variable variable = model.integer("n" + i, i - 2, i + 1);
            model.term(i % 2 == 0 ? 1 : -1, variable, variable);
        }
        return general(objective(model, seed).build(), seed);
    }

    /** The squares outweigh the products, so the objective is convex. */
    static Subproblem reals(int size, long seed) {
        ModelBuilder model = Model.builder();
        for (int i = 0; i < size; i++) {
            Variable variable = model.real("x" + i, i - 1.5, i + 0.25);
            model.term(5 * size, variable, variable);
        }
        return general(objective(model, seed).build(), seed);
    }

    private static ModelBuilder objective(ModelBuilder model, long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < model.size(); i++) {
            model.linear(i, random.nextInt(11) - 5);
            for (int j = 0; j < i; j++) {
                model.quadratic(i, j, random.nextInt(11) - 5);
            }
        }
        return model;
    }

    private static Subproblem general(Model model, long seed) {
        double[] current = new double[model.size()];
        Arrays.setAll(current, model::lower);
        return Subproblem.of(model, current, Hints.ofSeed(seed));
    }
}
