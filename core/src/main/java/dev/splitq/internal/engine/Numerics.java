package dev.splitq.internal.engine;

import dev.splitq.internal.run.Notices;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tells the user where floating-point arithmetic cannot do justice to a model. */
final class Numerics {
    /** A double has 16 digits, and sums need a few of them. */
    private static final double WIDEST_RANGE = 1e14;

    private static final double SMALLEST_ROW = 100 * Model.TOLERANCE;

    private Numerics() {}

    /** Warns of the first hard constraint whose coefficients are so small that the tolerance swallows them. */
    static void checkRows(Model model, Notices notices) {
        for (Constraint row : model.constraints()) {
            Constraint linear = row.linearPart();
            double largest = DoubleStream.concat(
                            IntStream.range(0, linear.size()).mapToDouble(linear::coefficient),
                            IntStream.range(0, row.productCount()).mapToDouble(row::productCoefficient))
                    .map(Math::abs)
                    .max()
                    .orElse(SMALLEST_ROW);
            if (row.isHard() && largest < SMALLEST_ROW) {
                notices.warn("constraint '" + row.name() + "' has only tiny coefficients, and may be missed by "
                        + Model.TOLERANCE + " like any other; multiply it by a large number");
                return;
            }
        }
    }

    /** Returns whether a proof of optimality can be trusted, and warns if not. */
    static boolean supportsProof(Model model, Notices notices) {
        DoubleSummaryStatistics sizes = DoubleStream.concat(
                        IntStream.range(0, model.size()).mapToDouble(model::linear),
                        IntStream.range(0, 2 * model.couplings().pairCount()).mapToDouble(model.couplings()::weight))
                .filter(coefficient -> coefficient != 0)
                .map(Math::abs)
                .summaryStatistics();
        if (sizes.getMax() > WIDEST_RANGE * sizes.getMin()) {
            notices.warn("the objective's coefficients range from " + sizes.getMin() + " to " + sizes.getMax()
                    + ", so rounding may hide the smallest, and optimality is not claimed");
            return false;
        }
        return true;
    }
}
