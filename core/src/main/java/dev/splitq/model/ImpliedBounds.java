package dev.splitq.model;

import java.util.List;
import java.util.stream.IntStream;

/** The variables' bounds, with each infinite one replaced by what a hard linear row implies, if one does. */
final class ImpliedBounds {
    /** A pass bounds at least one more link of a chain of rows. The cap keeps the time linear in the terms. */
    private static final int MOST_PASSES = 20;

    private final Variables stated;
    private final double[] lower;
    private final double[] upper;

    ImpliedBounds(Variables variables, List<Constraint> rows) {
        stated = variables;
        lower = IntStream.range(0, variables.size())
                .mapToDouble(variables::lower)
                .toArray();
        upper = IntStream.range(0, variables.size())
                .mapToDouble(variables::upper)
                .toArray();
        boolean gained = true;
        for (int pass = 0; pass < MOST_PASSES && gained; pass++) {
            gained = false;
            for (Constraint row : rows) {
                if (row.isHard() && !row.isQuadratic()) {
                    gained |= tighten(row, 1, row.upper());
                    gained |= tighten(row, -1, -row.lower());
                }
            }
        }
    }

    double lower(int variable) {
        return lower[variable];
    }

    double upper(int variable) {
        return upper[variable];
    }

    /** Uses {@code sign * row <= limit}, and returns whether a bound became finite. */
    private boolean tighten(Constraint row, int sign, double limit) {
        double least = 0;
        int unbounded = 0;
        for (int k = 0; k < row.size(); k++) {
            double term = leastTerm(row, k, sign);
            unbounded += Double.isInfinite(term) ? 1 : 0;
            least += Double.isInfinite(term) ? 0 : term;
        }
        boolean gained = false;
        for (int k = 0; k < row.size() && unbounded < 2 && Double.isFinite(limit); k++) {
            double term = leastTerm(row, k, sign);
            if (unbounded == 0 || Double.isInfinite(term)) {
                int i = row.variable(k);
                double coefficient = sign * row.coefficient(k);
                double bound = (limit - least + (unbounded == 0 ? term : 0)) / coefficient;
                if (coefficient > 0 && Double.isInfinite(stated.upper(i))) {
                    gained |= Double.isInfinite(upper[i]);
                    upper[i] = Math.min(upper[i], bound);
                } else if (coefficient < 0 && Double.isInfinite(stated.lower(i))) {
                    gained |= Double.isInfinite(lower[i]);
                    lower[i] = Math.max(lower[i], bound);
                }
            }
        }
        return gained;
    }

    private double leastTerm(Constraint row, int term, int sign) {
        double coefficient = sign * row.coefficient(term);
        return coefficient * (coefficient > 0 ? lower : upper)[row.variable(term)];
    }
}
