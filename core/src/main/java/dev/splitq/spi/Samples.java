package dev.splitq.spi;

import java.util.List;

/**
 * A backend's answer: assignments of all a subproblem's variables, in any order. It carries no energies, because the
 * engine computes its own.
 */
public final class Samples {
    /** What the backend has proven. It counts only with {@link Capabilities.Feature#PROOFS}. */
    public enum Proof {
        NONE,
        /** The best of the samples is a global minimum. */
        OPTIMAL,
        /** No assignment keeps the hard constraints. */
        INFEASIBLE,
        /** The objective has no lower bound on the feasible set. */
        UNBOUNDED
    }

    private static final double[] NO_MULTIPLIERS = {};

    private final List<byte[]> spins;
    private final List<double[]> values;
    private final Proof proof;
    private final double bound;
    private final double[] multipliers;

    private Samples(List<byte[]> spins, List<double[]> values) {
        this(spins, values, Proof.NONE, Double.NEGATIVE_INFINITY, NO_MULTIPLIERS);
    }

    private Samples(List<byte[]> spins, List<double[]> values, Proof proof, double bound, double[] multipliers) {
        this.spins = spins;
        this.values = values;
        this.proof = proof;
        this.bound = bound;
        this.multipliers = multipliers;
    }

    /** Answers an Ising subproblem with rows of -1 and +1. The rows must not be changed afterwards. */
    public static Samples ofSpins(List<byte[]> rows) {
        return new Samples(List.copyOf(rows), List.of());
    }

    /** Answers any subproblem with rows of values. The rows must not be changed afterwards. */
    public static Samples ofValues(List<double[]> rows) {
        return new Samples(List.of(), List.copyOf(rows));
    }

    /** Returns these samples with a claim. An infeasible or unbounded subproblem needs no sample. */
    public Samples withProof(Proof claim) {
        return new Samples(spins, values, claim, bound, multipliers);
    }

    /**
     * Returns these samples with the claim that no feasible assignment has an objective below {@code lower}, the
     * subproblem's constant included. It counts only with {@link Capabilities.Feature#PROOFS}.
     */
    public Samples withBound(double lower) {
        return new Samples(spins, values, proof, lower, multipliers);
    }

    /**
     * Returns these samples with a Lagrange multiplier (a dual value) for each of the subproblem's constraints: positive
     * where its lower side binds, and negative where its upper side does. The engine derives reduced costs and a bound
     * from them, which hold however inexact the multipliers are. The array must not be changed afterwards.
     */
    public Samples withMultipliers(double[] perConstraint) {
        return new Samples(spins, values, proof, bound, perConstraint);
    }

    public Proof proof() {
        return proof;
    }

    /** Returns the claimed lower bound, or negative infinity. */
    public double bound() {
        return bound;
    }

    /** Returns a copy of the multipliers, which is empty if there are none. */
    public double[] multipliers() {
        return multipliers.clone();
    }

    public int count() {
        return spins.size() + values.size();
    }

    /** Returns a copy of one sample as spins. A value that is neither -1 nor +1 does not become one. */
    public byte[] spins(int sample) {
        if (!spins.isEmpty()) {
            return spins.get(sample).clone();
        }
        double[] row = values.get(sample);
        byte[] narrow = new byte[row.length];
        for (int i = 0; i < row.length; i++) {
            narrow[i] = (byte) (Math.abs(row[i]) == 1 ? row[i] : 0);
        }
        return narrow;
    }

    /** Returns a copy of one sample as values. */
    public double[] values(int sample) {
        return spins.isEmpty() ? values.get(sample).clone() : widen(spins.get(sample));
    }

    static double[] widen(byte[] row) {
        double[] wide = new double[row.length];
        for (int i = 0; i < row.length; i++) {
            wide[i] = row[i];
        }
        return wide;
    }
}
