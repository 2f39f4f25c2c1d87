package dev.splitq.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Judges samples, by brute force where a claim needs it. */
final class Checks {
    private static final int MOST_ENUMERATED = 12;

    private Checks() {}

    /** Fails unless the samples are well formed and, if {@code proves}, what they claim is true. */
    static void valid(String what, Subproblem subproblem, Samples samples, boolean proves) {
        assertNotNull(samples, what + ": the answer");
        Model model = subproblem.model();
        Proof claim = proves ? samples.proof() : Proof.NONE;
        assertTrue(samples.count() > 0 || claim == Proof.INFEASIBLE, what + ": there is no sample");
        for (int k = 0; k < samples.count(); k++) {
            double[] values = samples.values(k);
            assertEquals(model.size(), values.length, what + ": the length of a sample");
            for (int i = 0; i < values.length; i++) {
                assertTrue(model.admits(i, values[i]), what + ": a variable cannot take " + values[i]);
            }
        }
        assertNotEquals(Proof.UNBOUNDED, claim, what + ": every variable is bounded");
        boolean enumerable = model.size() <= MOST_ENUMERATED
                && IntStream.range(0, model.size()).noneMatch(i -> model.type(i) == VarType.REAL);
        if (claim != Proof.NONE && enumerable) {
            DoubleSummaryStatistics all = feasibleObjectives(model);
            assertEquals(all.getCount() == 0, claim == Proof.INFEASIBLE, what + ": whether it is infeasible");
            if (claim == Proof.OPTIMAL) {
                double slack = 1e-6 * (Math.abs(all.getMin()) + Math.abs(all.getMax()));
                assertEquals(
                        all.getMin(), best(model, samples), slack, what + ": the objective that is called optimal");
            }
        }
    }

    /** Returns the least objective of a feasible sample, or infinity. */
    static double best(Model model, Samples samples) {
        return IntStream.range(0, samples.count())
                .mapToObj(samples::values)
                .filter(model::isFeasible)
                .mapToDouble(model::objective)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns the samples in a form that can be compared, whatever their order. */
    static List<String> rows(Samples samples) {
        return IntStream.range(0, samples.count())
                .mapToObj(k -> Arrays.toString(samples.values(k)))
                .sorted()
                .toList();
    }

    static DoubleSummaryStatistics feasibleObjectives(Model model) {
        DoubleSummaryStatistics objectives = new DoubleSummaryStatistics();
        enumerate(model, new double[model.size()], 0, objectives);
        return objectives;
    }

    private static void enumerate(Model model, double[] values, int next, DoubleSummaryStatistics objectives) {
        if (next == values.length) {
            if (model.isFeasible(values)) {
                objectives.accept(model.objective(values));
            }
            return;
        }
        int step = model.type(next) == VarType.SPIN ? 2 : 1;
        for (values[next] = model.lower(next); values[next] <= model.upper(next); values[next] += step) {
            enumerate(model, values, next + 1, objectives);
        }
    }
}
