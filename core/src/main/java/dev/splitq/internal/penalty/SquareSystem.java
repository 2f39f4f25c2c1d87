package dev.splitq.internal.penalty;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Estimates the right-hand sides b of overlapping squares together. With the squares' sums as the matrix A and their weights
 * as W, the linear terms are {@code c - 2 A' W b}, where the objective's gradient c is small. Least squares gives b up to
 * dependencies among the rows, as between a permutation's rows and columns. Asking that {@code A x = b} be solvable
 * settles those.
 */
final class SquareSystem {
    private static final double CONVERGED = 1e-13;
    private static final int MOST_ITERATIONS = 400;
    private static final double EXACT = 1e-7;
    private static final double SOLVED = 0.01;

    private final Terms terms;
    private final List<Square> squares;
    private final boolean[] inSquare;

    SquareSystem(Terms terms, List<Square> squares) {
        this.terms = terms;
        this.squares = squares;
        inSquare = new boolean[terms.size()];
        squares.forEach(square -> Arrays.stream(square.bits()).forEach(bit -> inSquare[bit] = true));
    }

    /** Returns the right-hand sides, which need not be whole. */
    double[] targets() {
        double[] point = nearestPoint(explain(gradient(new double[terms.size()])));
        Arrays.setAll(point, bit -> Math.max(0, Math.min(1, point[bit])));
        // The objective's couplings add to its gradient at a typical feasible point.
        double[] refined = nearestPoint(explain(gradient(point)));
        return squares.stream().mapToDouble(square -> square.sum(refined)).toArray();
    }

    /** Returns whether these squares account for every term that is left. */
    boolean leavesNoObjective() {
        double[] left = new double[terms.size()];
        double[] targets = explain(gradient(left));
        Arrays.setAll(targets, r -> 2 * squares.get(r).weight() * targets[r]);
        double[] explained = combine(targets, scales(square -> 1));
        for (int bit = 0; bit < terms.size(); bit++) {
            double error = 2 * terms.linearError(bit) + EXACT * Math.abs(explained[bit]);
            if (terms.degree(bit) > 0 || Math.abs(terms.linear(bit) + explained[bit]) > error) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether some real point gives every sum its target. */
    boolean isSolvable(double[] targets) {
        double[] scales = scales(square -> 1 / norm(square));
        double[] point = fit(targets, scales);
        for (int r = 0; r < targets.length; r++) {
            if (Math.abs(squares.get(r).sum(point) - targets[r]) > SOLVED) {
                return false;
            }
        }
        return true;
    }

    private double[] gradient(double[] point) {
        double[] gradient = new double[terms.size()];
        for (int bit = 0; bit < gradient.length; bit++) {
            gradient[bit] += inSquare[bit] ? terms.linear(bit) : 0;
            for (int e = 0; point[bit] != 0 && e < terms.entries(bit); e++) {
                int other = terms.neighbour(bit, e);
                gradient[other] += inSquare[other] ? terms.weight(bit, e) * point[bit] : 0;
            }
        }
        return gradient;
    }

    private double[] explain(double[] gradient) {
        double[] scales = scales(square -> 1 / norm(square));
        double[] multipliers = leastSquares(y -> combine(y, scales), x -> sums(x, scales), gradient);
        Arrays.setAll(
                multipliers,
                r -> -multipliers[r] * scales[r] / (2 * squares.get(r).weight()));
        return multipliers;
    }

    private double[] nearestPoint(double[] targets) {
        return fit(targets, scales(square -> Math.sqrt(square.weight())));
    }

    private double[] fit(double[] targets, double[] scales) {
        double[] scaled = new double[targets.length];
        Arrays.setAll(scaled, r -> targets[r] * scales[r]);
        return leastSquares(x -> sums(x, scales), y -> combine(y, scales), scaled);
    }

    private double[] scales(ToDoubleFunction<Square> scale) {
        return squares.stream().mapToDouble(scale).toArray();
    }

    private static double norm(Square square) {
        return Math.sqrt(dot(square.coefficients(), square.coefficients()));
    }

    private double[] sums(double[] point, double[] scales) {
        double[] sums = new double[squares.size()];
        Arrays.setAll(sums, r -> scales[r] * squares.get(r).sum(point));
        return sums;
    }

    private double[] combine(double[] multipliers, double[] scales) {
        double[] combination = new double[terms.size()];
        for (int r = 0; r < multipliers.length; r++) {
            Square square = squares.get(r);
            for (int m = 0; m < square.size(); m++) {
                combination[square.bits()[m]] += multipliers[r] * scales[r] * square.coefficients()[m];
            }
        }
        return combination;
    }

    /** Returns the least-squares solution of least norm, by Hestenes and Stiefel's conjugate gradients. */
    private static double[] leastSquares(
            UnaryOperator<double[]> matrix, UnaryOperator<double[]> transpose, double[] target) {
        double[] residual = target.clone();
        double[] direction = transpose.apply(residual);
        double[] solution = new double[direction.length];
        double slope = dot(direction, direction);
        double enough = CONVERGED * CONVERGED * slope;
        for (int iteration = 0; iteration < MOST_ITERATIONS && slope > enough; iteration++) {
            double[] image = matrix.apply(direction);
            double step = slope / dot(image, image);
            Arrays.setAll(solution, k -> solution[k] + step * direction[k]);
            Arrays.setAll(residual, k -> residual[k] - step * image[k]);
            double[] descent = transpose.apply(residual);
            double carried = dot(descent, descent) / slope;
            Arrays.setAll(direction, k -> descent[k] + carried * direction[k]);
            slope *= carried;
        }
        return solution;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }
}
