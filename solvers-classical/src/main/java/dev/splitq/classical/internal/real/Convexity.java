package dev.splitq.classical.internal.real;

import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;

/** Decides whether an objective is convex in its real variables. */
public final class Convexity {
    private static final int MAX_FACTORED = 600;
    /** The relative shift of the diagonal that lets a singular matrix pass. */
    private static final double SHIFT = 1e-11;

    private Convexity() {}

    /** Returns true only if it is convex. A large objective that is not diagonally dominant is assumed not to be. */
    public static boolean isShown(Model model) {
        Couplings couplings = model.couplings();
        int[] places = new int[model.size()];
        int coupled = 0;
        boolean dominant = true;
        for (int i = 0; i < model.size(); i++) {
            double others = 0;
            boolean real = model.type(i) == VarType.REAL;
            for (int k = couplings.start(i); real && k < couplings.end(i); k++) {
                others += model.type(couplings.neighbour(k)) == VarType.REAL ? Math.abs(couplings.weight(k)) : 0;
            }
            if (real && model.square(i) < 0) {
                return false;
            }
            dominant &= !real || 2 * model.square(i) >= others;
            places[i] = others > 0 ? coupled++ : -1;
        }
        return dominant || (coupled <= MAX_FACTORED && hasCholeskyFactor(hessian(model, places, coupled)));
    }

    private static double[][] hessian(Model model, int[] places, int size) {
        Couplings couplings = model.couplings();
        double[][] matrix = new double[size][size];
        for (int i = 0; i < places.length; i++) {
            if (places[i] >= 0) {
                matrix[places[i]][places[i]] = 2 * model.square(i) * (1 + SHIFT);
                for (int k = couplings.start(i); k < couplings.end(i); k++) {
                    if (places[couplings.neighbour(k)] >= 0) {
                        matrix[places[i]][places[couplings.neighbour(k)]] = couplings.weight(k);
                    }
                }
            }
        }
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
