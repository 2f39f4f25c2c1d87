package dev.splitq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.Status;
import dev.splitq.model.Constraint;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every proof and bound to brute force, on seeded models. {@code -Dsplitq.models=2000} runs the whole series. */
class ProofsTest {
    private static final int MODELS = Integer.getInteger("splitq.models", 30);
    private static final int FIRST_SEED = Integer.getInteger("splitq.firstSeed", 0);
    /** ojAlgo counts no work, and can branch for minutes on a badly scaled model. */
    private static final Duration CALL_LIMIT = Duration.ofMillis(500);

    private static final double NONE = Double.POSITIVE_INFINITY;

    /** The share of the models that must be settled, so that withholding every claim cannot pass. */
    private static final double SETTLED = 0.6;

    @ParameterizedTest
    @CsvSource({"auto,", "cpsat,", "mip,highs", "mip,scip", "ojalgo,"})
    void noProofIsFalseAndNoBoundOnTheWrongSide(String backend, String solver) {
        SoftAssertions softly = new SoftAssertions();
        int settled = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + MODELS; seed++) {
            Model model = model(seed);
            int sign = model.sense().sign();
            double optimum = least(model, new double[model.size()], 0);
            // Real values may use the rows' tolerance, and a sum of doubles is only so exact.
            double slack = (hasReal(model) ? 1e-5 : 1e-14) * (hasReal(model) ? 1 + scale(model) : scale(model));
            Splitq.Builder builder = Splitq.builder()
                    .backend(backend)
                    .presolve(seed % 2 == 0)
                    .rounds(2)
                    .maxCalls(6)
                    .blockTimeLimit(CALL_LIMIT)
                    .threads(1)
                    .seed(seed);
            Result result = (solver == null ? builder : builder.option("solver", solver))
                    .build()
                    .solve(model);

            String what = "seed " + seed + ": " + result.status() + " " + result.objective() + ", " + result.bound();
            if (result.status() == Status.INFEASIBLE) {
                softly.assertThat(optimum).as(what).isEqualTo(NONE);
            } else if (result.status() == Status.OPTIMAL) {
                softly.assertThat(sign * result.objective())
                        .as(what)
                        .isLessThanOrEqualTo(optimum + slack + 1e-7 * Math.abs(optimum));
            } else if (result.bound().isPresent()) {
                softly.assertThat(sign * result.bound().getAsDouble()).as(what).isLessThanOrEqualTo(optimum + slack);
            }
            softly.assertThat(result.warnings())
                    .as(what)
                    .noneMatch(text -> text.matches(".*(refutes|dropped|failed).*"));
            settled += result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE ? 1 : 0;
        }
        softly.assertAll();
        assertThat(settled).isGreaterThan((int) (SETTLED * MODELS));
    }

    /** Rows pass close by a random point. A third of the models have numbers of any size from 1e-9 to 1e12. */
    private static Model model(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DoubleSupplier number = switch (seed % 3) {
            case 0 -> () -> random.nextInt(-9, 30);
            case 1 -> () -> random.nextBoolean() ? random.nextInt(-999, 3000) / 100.0 : random.nextDouble(-5, 20);
            default -> () -> random.nextInt(-3, 10) * Math.pow(10, random.nextInt(3) == 0 ? random.nextInt(-9, 13) : 0);
        };
        int size = random.nextInt(3, 11);
        boolean quadratic = random.nextInt(3) == 0;
        boolean real = seed % 3 < 2 && random.nextInt(5) == 0;
        ModelBuilder builder = Model.builder().sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE);
        double[] point = new double[size];
        for (int i = 0; i < size; i++) {
            int lower = i < 2 ? random.nextInt(-3, 2) : 0;
            int upper = i < 2 ? lower + random.nextInt(1, 5) : 1;
            builder.variable("x" + i, i < 2 ? VarType.INTEGER : VarType.BINARY, lower, upper);
            point[i] = random.nextInt(lower, upper + 1);
            builder.linear(i, number.getAsDouble());
            builder.quadratic(i, random.nextInt(i + 1), quadratic ? number.getAsDouble() : 0);
        }
        if (real) {
            builder.linear(builder.real("y", -2, 7.5).index(), number.getAsDouble());
        }
        for (int r = random.nextInt(1, 5); r > 0; r--) {
            ConstraintBuilder row = builder.constraint("r" + r);
            double activity = 0;
            boolean soft = false;
            for (int i = 0; i < size; i++) {
                double coefficient = random.nextInt(3) == 0 ? 0 : number.getAsDouble();
                int other = quadratic && random.nextInt(4) == 0 ? random.nextInt(size) : -1;
                activity += coefficient * point[i] * (other < 0 ? 1 : point[other]);
                var unused = other < 0 ? row.linear(i, coefficient) : row.quadratic(i, other, coefficient);
            }
            if (real && random.nextBoolean()) {
                row.linear(size, random.nextInt(1, 9));
            } else if (random.nextInt(8) == 0) {
                soft = true;
                row.soft(random.nextInt(1, 5), seed % 3 == 0 && !quadratic ? Penalty.QUADRATIC : Penalty.LINEAR);
            }
            double[] misses = {0, 0, 0, 1, -1, 3e-7, -3e-7, 3e-6, -3e-6, 0.005};
            double side = activity + misses[random.nextInt(real || soft ? 5 : misses.length)];
            switch (random.nextInt(4)) {
                case 0 -> row.atMost(side);
                case 1 -> row.atLeast(side);
                case 2 -> row.between(side, side + 3);
                default -> row.equalTo(side);
            }
        }
        return builder.build();
    }

    /** Returns the least cost of a feasible point. */
    private static double least(Model model, double[] values, int next) {
        if (next == values.length) {
            return model.isFeasible(values) ? model.sense().sign() * model.objective(values) : NONE;
        }
        double least = NONE;
        for (double value : candidates(model, values, next)) {
            values[next] = value;
            least = Math.min(least, least(model, values, next + 1));
        }
        return least;
    }

    /** The one real is last and linear, so it is best at a bound or where some row binds. */
    private static double[] candidates(Model model, double[] values, int variable) {
        DoubleStream.Builder all = DoubleStream.builder();
        if (model.type(variable) != VarType.REAL) {
            return DoubleStream.iterate(model.lower(variable), v -> v <= model.upper(variable), v -> v + 1)
                    .toArray();
        }
        all.add(model.lower(variable)).add(model.upper(variable));
        for (Constraint row : model.constraints()) {
            values[variable] = 0;
            double rest = row.activity(values);
            values[variable] = 1;
            double rate = row.activity(values) - rest;
            all.add((row.lower() - rest) / rate).add((row.upper() - rest) / rate);
        }
        return all.build().filter(Double::isFinite).toArray();
    }

    private static boolean hasReal(Model model) {
        return model.type(model.size() - 1) == VarType.REAL;
    }

    /** Returns the size of the objective's largest term. */
    private static double scale(Model model) {
        double largest = 0;
        for (int i = 0; i < model.size(); i++) {
            largest = Math.max(largest, Math.max(Math.abs(model.linear(i)), Math.abs(model.square(i))));
            for (int k = model.couplings().start(i); k < model.couplings().end(i); k++) {
                largest = Math.max(largest, Math.abs(model.couplings().weight(k)));
            }
        }
        return largest;
    }
}
