package dev.splitq.internal.structure;

import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;

/**
 * A model's two-valued variables as bits, which are <em>set</em> at their upper value, and its objective as a cost to
 * minimise over them.
 */
public final class Bits {
    public final Model model;
    public final Couplings couplings;

    /** What setting each bit adds to its value, and 0 for a variable that is no bit. */
    private final double[] steps;

    /** The value of each unset bit and each fixed variable, and 0 for the others. */
    private final double[] bases;

    private final int sign;
    private final boolean shifted;

    public Bits(Model model) {
        this.model = model;
        couplings = model.couplings();
        sign = model.sense().sign();
        steps = new double[model.size()];
        bases = new double[model.size()];
        boolean anyBase = false;
        for (int v = 0; v < steps.length; v++) {
            double range = model.upper(v) - model.lower(v);
            boolean bit = model.type(v) == VarType.SPIN || (model.type(v) != VarType.REAL && range == 1);
            steps[v] = bit ? range : 0;
            bases[v] = bit || range == 0 ? model.lower(v) : 0;
            anyBase |= bases[v] != 0;
        }
        shifted = anyBase;
    }

    public int size() {
        return steps.length;
    }

    public boolean isBit(int variable) {
        return steps[variable] > 0;
    }

    public boolean isFixed(int variable) {
        return model.lower(variable) == model.upper(variable);
    }

    double step(int variable) {
        return steps[variable];
    }

    double base(int variable) {
        return bases[variable];
    }

    /** Returns the cost of setting a bit while no other is set. */
    public double cost(int bit) {
        double slope = model.linear(bit) + model.square(bit) * (2 * bases[bit] + steps[bit]);
        if (shifted) {
            for (int k = couplings.start(bit); k < couplings.end(bit); k++) {
                slope += couplings.weight(k) * bases[couplings.neighbour(k)];
            }
        }
        return sign * steps[bit] * slope;
    }

    /** Returns the further cost of setting both a bit and the neighbour at one of its entries in the couplings. */
    public double pairCost(int bit, int entry) {
        return sign * steps[bit] * steps[couplings.neighbour(entry)] * couplings.weight(entry);
    }
}
