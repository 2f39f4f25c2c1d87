package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.subproblem.Substitution.Demand;
import dev.splitq.internal.subproblem.Substitution.Domain;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects one row after another in a {@link Substitution}'s new variables, and writes those that can be violated. */
final class RowDraft {
    /** Terms that cancel on paper leave less than this share of their size. */
    private static final double RESIDUE = 4 * Program.ROUNDING;

    private record Pair(int first, int second) {}

    private final List<Domain> domains;
    private final double @Nullable [] tangentAt;
    private final double[] sums;
    private final double[] magnitudes;
    private final IndexSet touched;
    private final Map<Pair, Double> products = new LinkedHashMap<>();
    private double constant;
    private double least;
    private double most;

    /** Starts rows in which each product is replaced by its tangent plane, if a point for that is given. */
    RowDraft(List<Domain> domains, double @Nullable [] tangentAt) {
        this.domains = domains;
        this.tangentAt = tangentAt;
        sums = new double[domains.size()];
        magnitudes = new double[domains.size()];
        touched = new IndexSet(domains.size());
    }

    void constant(double value) {
        constant += value;
    }

    void linear(int variable, double coefficient) {
        sums[variable] += coefficient;
        magnitudes[variable] += Math.abs(coefficient);
        touched.add(variable);
    }

    void quadratic(int first, int second, double coefficient) {
        if (first == second && domains.get(first).type() == VarType.BINARY) {
            linear(first, coefficient);
        } else if (tangentAt != null) {
            linear(first, coefficient * tangentAt[second]);
            linear(second, coefficient * tangentAt[first]);
            constant -= coefficient * tangentAt[first] * tangentAt[second];
        } else {
            products.merge(new Pair(Math.min(first, second), Math.max(first, second)), coefficient, Double::sum);
        }
    }

    /**
     * Writes the row unless no value of the new variables can change or violate it, and starts the next.
     *
     * @param always whether to write it even so, because rounding leaves that in doubt
     */
    void finish(ModelBuilder builder, String name, Demand demand, boolean always) {
        measure();
        double lower = demand.lower() - constant;
        double upper = demand.upper() - constant;
        boolean hard = demand.penalty() == Penalty.HARD;
        double slack = hard ? Model.TOLERANCE / 2 : 0;
        if (always || (least < most && (least < lower - slack || most > upper + slack))) {
            ConstraintBuilder row = builder.constraint(name);
            for (int k = 0; k < touched.size(); k++) {
                row.linear(touched.get(k), sums[touched.get(k)]);
            }
            products.forEach((pair, coefficient) -> row.quadratic(pair.first(), pair.second(), coefficient));
            (hard ? row : row.soft(demand.weight(), demand.penalty())).between(lower, upper);
        }
        for (int k = 0; k < touched.size(); k++) {
            sums[touched.get(k)] = 0;
            magnitudes[touched.get(k)] = 0;
        }
        touched.clear();
        products.clear();
        constant = 0;
    }

    /** Drops the residue of terms that cancel, and bounds the rest. */
    private void measure() {
        least = 0;
        most = 0;
        for (int k = 0; k < touched.size(); k++) {
            int y = touched.get(k);
            sums[y] = Math.abs(sums[y]) > RESIDUE * magnitudes[y] ? sums[y] : 0;
            widen(sums[y], domains.get(y), 1, 1);
        }
        products.forEach((pair, coefficient) -> {
            Domain other = domains.get(pair.second());
            widen(coefficient, domains.get(pair.first()), other.lower(), other.upper());
        });
    }

    private void widen(double coefficient, Domain domain, double from, double to) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            double value = coefficient * (corner < 2 ? domain.lower() : domain.upper()) * (corner % 2 == 0 ? from : to);
            // Nothing times an endless bound is nothing.
            low = Math.min(low, Double.isNaN(value) ? 0 : value);
            high = Math.max(high, Double.isNaN(value) ? 0 : value);
        }
        least += low;
        most += high;
    }
}
