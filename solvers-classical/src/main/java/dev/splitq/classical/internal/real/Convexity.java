package dev.splitq.classical.internal.real;

import dev.splitq.internal.linear.QuadraticTerms;
import dev.splitq.internal.linear.QuadraticTerms.Visitor;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Decides whether a model is convex in its real variables. A large form that is not diagonally dominant counts as not. */
public final class Convexity {
    private static final int MAX_FACTORED = 600;
    /** The relative shift of the diagonal that lets a singular matrix pass. */
    private static final double SHIFT = 1e-11;

    /** One real variable's place in the Hessian. */
    private static final class Diagonal {
        double own;
        double others;
        int place;
    }

    private Convexity() {}

    /** Returns true only if the objective is convex. */
    public static boolean ofObjective(Model model) {
        return isShown(model, 1, visitor -> QuadraticTerms.forEach(model, visitor));
    }

    /** Returns true only if each row allows a convex set. */
    public static boolean ofRows(Model model) {
        return model.constraints().stream()
                .filter(Constraint::isQuadratic)
                .allMatch(row -> (Double.isInfinite(row.upper()) || isShown(model, 1, row))
                        && (Double.isInfinite(row.lower()) || isShown(model, -1, row)));
    }

    private static boolean isShown(Model model, int sign, Constraint row) {
        return isShown(model, sign, visitor -> QuadraticTerms.forEach(row, visitor));
    }

    private static boolean isShown(Model model, int sign, Consumer<Visitor> terms) {
        Consumer<Visitor> realTerms = visitor -> terms.accept((i, j, weight) -> {
            if (model.type(i) == VarType.REAL && model.type(j) == VarType.REAL) {
                visitor.visit(i, j, sign * weight);
            }
        });
        Map<Integer, Diagonal> diagonal = new HashMap<>();
        realTerms.accept((i, j, weight) -> {
            for (int variable : new int[] {i, j}) {
                Diagonal entry = diagonal.computeIfAbsent(variable, unused -> new Diagonal());
                entry.own += i == j ? weight : 0;
                entry.others += i == j ? 0 : Math.abs(weight);
            }
        });
        if (diagonal.values().stream().allMatch(entry -> entry.own >= entry.others)) {
            return true;
        } else if (diagonal.values().stream().anyMatch(entry -> entry.own <= 0)) {
            return false;
        }
        diagonal.values().removeIf(entry -> entry.others == 0);
        return diagonal.size() <= MAX_FACTORED && hasCholeskyFactor(hessian(diagonal, realTerms));
    }

    private static double[][] hessian(Map<Integer, Diagonal> diagonal, Consumer<Visitor> terms) {
        double[][] matrix = new double[diagonal.size()][diagonal.size()];
        int count = 0;
        for (Diagonal entry : diagonal.values()) {
            entry.place = count++;
            matrix[entry.place][entry.place] = entry.own * (1 + SHIFT);
        }
        terms.accept((i, j, weight) -> {
            Diagonal first = diagonal.get(i);
            Diagonal second = diagonal.get(j);
            if (i != j && first != null && second != null) {
                matrix[first.place][second.place] = weight;
                matrix[second.place][first.place] = weight;
            }
        });
        return matrix;
    }

    /** Factors in place. Loading ojAlgo for this would take longer than solving a small model does. */
    private static boolean hasCholeskyFactor(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    sum -= matrix[i][k] * matrix[j][k];
                }
                if (j == i && sum <= 0) {
                    return false;
                }
                matrix[i][j] = j == i ? Math.sqrt(sum) : sum / matrix[j][j];
            }
        }
        return true;
    }
}
