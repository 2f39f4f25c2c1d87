package dev.splitq.model;

/**
 * An immutable Ising model: minimise {@code offset + sum h[i] s[i] + sum over pairs J[i][j] s[i] s[j]}, where each
 * spin is a byte that holds -1 or +1.
 */
public final class Ising {
    private final double[] fields;
    private final Couplings couplings;
    private final double offset;

    /** Creates the model from a copy of {@code fields}, which has one entry for each variable of the couplings. */
    public Ising(double[] fields, Couplings couplings, double offset) {
        if (fields.length != couplings.size()) {
            throw new InvalidInputException(fields.length + " fields for " + couplings.size() + " spins");
        }
        this.fields = fields.clone();
        this.couplings = couplings;
        this.offset = offset;
    }

    /** Returns the number of spins. */
    public int size() {
        return fields.length;
    }

    /** Returns the linear coefficient h of a spin. */
    public double field(int spin) {
        return fields[spin];
    }

    /** Returns the quadratic coefficients J. */
    public Couplings couplings() {
        return couplings;
    }

    /** Returns the constant term. */
    public double offset() {
        return offset;
    }

    /** Returns the field on one spin with the others held. Flipping it changes the energy by -2 s times this. */
    public double localField(int spin, byte[] spins) {
        return fields[spin] + pull(spin, spins);
    }

    /** Returns the energy of an assignment, offset included. */
    public double energy(byte[] spins) {
        if (spins.length != fields.length) {
            throw new InvalidInputException(spins.length + " values for " + fields.length + " spins");
        }
        double energy = offset;
        for (int i = 0; i < fields.length; i++) {
            energy += spins[i] * (fields[i] + 0.5 * pull(i, spins));
        }
        return energy;
    }

    private double pull(int spin, byte[] spins) {
        double sum = 0;
        for (int k = couplings.start(spin), end = couplings.end(spin); k < end; k++) {
            sum += couplings.weight(k) * spins[couplings.neighbour(k)];
        }
        return sum;
    }

    /** Returns the same function as a model of spin variables numbered from 0. */
    public Model toModel() {
        ModelBuilder model = Model.builder().numbered(size(), 0, VarType.SPIN).constant(offset);
        for (int i = 0; i < size(); i++) {
            model.linear(i, fields[i]);
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                if (couplings.neighbour(k) > i) {
                    model.quadratic(i, couplings.neighbour(k), couplings.weight(k));
                }
            }
        }
        return model.build();
    }
}
