package dev.splitq.internal.linear;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;

/**
 * The lower bound and reduced costs that any multipliers give by weak duality, computed from the model itself and
 * lowered by the rounding error (Neumaier and Shcherbina, 2004). Poor multipliers give a weak bound, never a wrong one.
 *
 * <p>Products are replaced by their tangents at a point, so the objective must be convex, and so must each quadratic row
 * on its finite side. Integrality is ignored. It takes one pass over the terms.
 */
public final class DualBound {
    /** The share of a sum's magnitude that rounding can account for. */
    private static final double ROUNDING = 0x1p-50;

    /**
     * A reduced cost this much smaller than its linear terms counts as 0 where its variable has no bound. The
     * certificate then holds for a model whose coefficients differ by this share.
     */
    private static final double CANCELLED = 1e-9;

    /** The same for products, where a small eigenvalue lets a small slope hide a long descent. */
    private static final double CANCELLED_PRODUCTS = 1e-14;

    /** How close a bound must come to an objective, relative to it, to prove it optimal. */
    static final double OPTIMALITY_GAP = 1e-7;

    private final Model model;
    private final double[] point;
    private final double[] reducedCosts;
    private final double[] noise;
    private double total;
    private double error;
    /** What using the tolerance of every row and bound could gain. */
    private double leeway;

    private DualBound(Model model, double[] point) {
        this.model = model;
        this.point = point;
        reducedCosts = new double[model.size()];
        noise = new double[model.size()];
    }

    /** Bounds the objective of a model to minimise. */
    public static DualBound of(Model model, double[] point, double[] multipliers) {
        DualBound bound = new DualBound(model, point);
        bound.add(model.offset());
        for (int i = 0; i < model.size(); i++) {
            bound.addLinear(i, model.linear(i));
        }
        QuadraticTerms.forEach(model, bound::addProduct);
        for (int r = 0; r < multipliers.length; r++) {
            bound.addRow(model.constraints().get(r), multipliers[r]);
        }
        bound.addBox();
        return bound;
    }

    /** Returns whether multipliers show that no point comes within the tolerance of all the hard rows. */
    public static boolean provesInfeasible(Model model, double[] point, double[] multipliers) {
        DualBound bound = new DualBound(model, point);
        for (int r = 0; r < multipliers.length; r++) {
            if (model.constraints().get(r).isHard()) {
                bound.addRow(model.constraints().get(r), multipliers[r]);
            }
        }
        bound.addBox();
        return bound.valueWithinTolerance() > 0;
    }

    /** Returns the bound, which may be negative infinity. */
    public double value() {
        return total - error;
    }

    /** Returns the bound that also holds for the points that miss rows and bounds by no more than the tolerance. */
    public double valueWithinTolerance() {
        return value() - leeway;
    }

    /** Returns how much the bound rises for each unit that a variable lies above its lower bound, or minus that. */
    public double reducedCost(int variable) {
        return reducedCosts[variable];
    }

    /** Returns how far rounding can have kept the bound from an objective that it equals. */
    public double rounding() {
        return 4 * error;
    }

    /** Returns whether a bound is close enough to a feasible point's objective to prove it optimal. */
    public static boolean closesGap(double objective, double bound, double rounding) {
        return objective - bound <= OPTIMALITY_GAP * Math.abs(objective) + Math.min(rounding, Model.TOLERANCE);
    }

    private void addRow(Constraint row, double given) {
        double multiplier =
                row.penalty() == Penalty.LINEAR ? Math.max(-row.weight(), Math.min(row.weight(), given)) : given;
        double side = multiplier > 0 ? row.lower() : row.upper();
        if (multiplier == 0 || Double.isInfinite(side)) {
            return;
        }
        add(multiplier * side);
        leeway += row.isHard() ? Math.abs(multiplier) * row.tolerance(side) : 0;
        if (row.penalty() == Penalty.QUADRATIC) {
            add(-multiplier * multiplier / (4 * row.weight()));
        }
        Constraint linear = row.linearPart();
        for (int k = 0; k < linear.size(); k++) {
            addLinear(linear.variable(k), -multiplier * linear.coefficient(k));
        }
        QuadraticTerms.forEach(row, (i, j, weight) -> addProduct(i, j, -multiplier * weight));
    }

    private void addLinear(int variable, double coefficient) {
        reducedCosts[variable] += coefficient;
        noise[variable] += CANCELLED * Math.abs(coefficient);
        error += ROUNDING * Math.abs(coefficient * point[variable]);
    }

    private void addProduct(int first, int second, double weight) {
        reducedCosts[first] += weight * point[second];
        reducedCosts[second] += weight * point[first];
        noise[first] += CANCELLED_PRODUCTS * Math.abs(weight * point[second]);
        noise[second] += CANCELLED_PRODUCTS * Math.abs(weight * point[first]);
        add(-weight * point[first] * point[second]);
    }

    /** Adds the least that each reduced cost can contribute within its variable's bounds. */
    private void addBox() {
        for (int i = 0; i < reducedCosts.length; i++) {
            double best = reducedCosts[i] > 0 ? model.lower(i) : model.upper(i);
            if (Double.isInfinite(best) && Math.abs(reducedCosts[i]) <= noise[i]) {
                add(reducedCosts[i] * point[i]);
                reducedCosts[i] = 0;
            } else {
                add(reducedCosts[i] * best);
                leeway += model.type(i) == VarType.REAL ? Math.abs(reducedCosts[i]) * Model.TOLERANCE : 0;
                error += ROUNDING / CANCELLED * noise[i] * Math.abs(Double.isFinite(best) ? best - point[i] : 0);
            }
        }
    }

    private void add(double term) {
        total += term;
        error += Double.isFinite(total) ? ROUNDING * Math.abs(term) + Math.ulp(total) / 2 : 0;
    }
}
