package dev.splitq.internal.penalty;

import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.util.Arrays;

/**
 * What is left of a QUBO while penalties are taken out of it: a function of bits to minimise. Each coefficient carries a
 * bound on its rounding error, and a coupling that falls within that bound becomes 0. Its entry stays, so loops over
 * entries meet zeros. Entries ascend by neighbour.
 */
final class Terms {
    private final Precision precision;
    private final double[] linear;
    private final double[] linearErrors;
    private final int[][] neighbours;
    private final double[][] weights;
    private final float[][] errors;
    private final int[] degrees;
    private final int[] versions;
    private final int[] strongestEntries;
    private double constant;

    Terms(Polarity polarity, Precision precision) {
        Model qubo = polarity.qubo();
        Couplings couplings = qubo.couplings();
        int size = qubo.size();
        int sign = qubo.sense().sign();
        this.precision = precision;
        linear = new double[size];
        linearErrors = new double[size];
        neighbours = new int[size][];
        weights = new double[size][];
        errors = new float[size][];
        degrees = new int[size];
        versions = new int[size];
        strongestEntries = new int[size];
        Arrays.fill(strongestEntries, -1);
        double[] origins = new double[size];
        double[] steps = new double[size];
        for (int i = 0; i < size; i++) {
            neighbours[i] = new int[couplings.degree(i)];
            weights[i] = new double[couplings.degree(i)];
            errors[i] = new float[couplings.degree(i)];
            origins[i] = polarity.origin(i);
            steps[i] = polarity.step(i);
        }
        constant = sign * qubo.offset();
        for (int i = 0; i < size; i++) {
            double slope = qubo.linear(i);
            double variance = 0;
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                int j = couplings.neighbour(k);
                double weight = couplings.weight(k);
                double error = precision.error(weight);
                slope += weight * origins[j];
                variance += origins[j] != 0 || !precision.single() ? error * error : 0;
                neighbours[j][degrees[j]] = i;
                errors[j][degrees[j]] = (float) Math.abs(error * steps[i] * steps[j]);
                weights[j][degrees[j]++] = sign * weight * steps[i] * steps[j];
            }
            constant += sign * origins[i] * (qubo.linear(i) + slope) / 2;
            linear[i] = sign * slope * steps[i];
            linearErrors[i] = Math.abs(steps[i]) * (precision.error(qubo.linear(i)) + 3 * Math.sqrt(variance));
        }
    }

    int size() {
        return linear.length;
    }

    double constant() {
        return constant;
    }

    double linear(int bit) {
        return linear[bit];
    }

    double linearError(int bit) {
        return linearErrors[bit];
    }

    /** Returns whether a bit has no term left. */
    boolean isFree(int bit) {
        return degrees[bit] == 0 && Math.abs(linear[bit]) <= linearErrors[bit];
    }

    /** Returns the number of a bit's couplings that are not 0. */
    int degree(int bit) {
        return degrees[bit];
    }

    /** Returns a number that changes whenever one of a bit's couplings does. */
    int version(int bit) {
        return versions[bit];
    }

    int entries(int bit) {
        return neighbours[bit].length;
    }

    int neighbour(int bit, int entry) {
        return neighbours[bit][entry];
    }

    double weight(int bit, int entry) {
        return weights[bit][entry];
    }

    double error(int bit, int entry) {
        return errors[bit][entry];
    }

    /** Returns a linear term without the rounding errors of the penalties that lay over it. */
    double cleanLinear(int bit) {
        return cleaned(linear[bit], linearErrors[bit]);
    }

    /** Returns a coupling without the rounding errors of the penalties that lay over it. */
    double cleanWeight(int bit, int entry) {
        return cleaned(weights[bit][entry], errors[bit][entry]);
    }

    private double cleaned(double value, double error) {
        if (Math.abs(value) <= error) {
            return 0;
        }
        return error > 4 * precision.error(value) ? Precision.simplest(value, error) : value;
    }

    double between(int first, int second) {
        int entry = Arrays.binarySearch(neighbours[first], second);
        return entry < 0 ? 0 : weights[first][entry];
    }

    /** Returns the entry of a bit's largest coupling in magnitude, or -1. */
    int strongest(int bit) {
        if (strongestEntries[bit] < 0) {
            strongestEntries[bit] = strongestExcept(bit, -1);
        }
        return strongestEntries[bit];
    }

    int secondStrongest(int bit) {
        return strongestExcept(bit, strongest(bit));
    }

    private int strongestExcept(int bit, int except) {
        int strongest = -1;
        double magnitude = 0;
        for (int e = 0; e < weights[bit].length; e++) {
            if (e != except && Math.abs(weights[bit][e]) > magnitude) {
                strongest = e;
                magnitude = Math.abs(weights[bit][e]);
            }
        }
        return strongest;
    }

    /** Returns the sum of the squares of all couplings. */
    double mass() {
        double mass = 0;
        for (int bit = 0; bit < size(); bit++) {
            mass += mass(bit);
        }
        return mass / 2;
    }

    /** Returns the sum of the squares of a bit's couplings. */
    double mass(int bit) {
        double mass = 0;
        for (double weight : weights[bit]) {
            mass += weight * weight;
        }
        return mass;
    }

    /** Returns the share of a bit's squared couplings that its strongest neighbour has too, with the signs of a square. */
    double sharedCouplings(int bit) {
        int entry = strongest(bit);
        int partner = neighbours[bit][entry];
        Overlap overlap = new Overlap(weights[bit][entry]);
        for (int e = 0, f = 0; e < entries(bit); e++) {
            while (f < entries(partner) - 1 && neighbours[partner][f] < neighbours[bit][e]) {
                f++;
            }
            if (e != entry) {
                overlap.add(weights[bit][e], neighbours[partner][f] == neighbours[bit][e] ? weights[partner][f] : 0);
            }
        }
        return overlap.share();
    }

    void addConstant(double amount) {
        constant += amount;
    }

    void addLinear(int bit, double amount) {
        linearErrors[bit] += precision.error(amount);
        linear[bit] += amount;
    }

    void addCoupling(int first, int second, double amount) {
        change(first, entryFor(first, second, 0), amount);
        change(second, entryFor(second, first, 0), amount);
    }

    /** Adds {@code factor} times a square. */
    void add(Square square, double factor) {
        int[] bits = square.bits();
        double[] coefficients = square.coefficients();
        double weight = factor * square.weight();
        for (int m = 0; m < bits.length; m++) {
            addLinear(bits[m], weight * coefficients[m] * coefficients[m]);
            for (int other = 0, entry = -1; other < bits.length; other++) {
                if (other != m) {
                    entry = entryFor(bits[m], bits[other], entry + 1);
                    change(bits[m], entry, 2 * weight * (coefficients[m] * coefficients[other]));
                }
            }
        }
    }

    private void change(int bit, int entry, double amount) {
        double before = weights[bit][entry];
        errors[bit][entry] += (float) precision.error(Math.abs(before) > Math.abs(amount) ? before : amount);
        double after = Math.abs(before + amount) <= errors[bit][entry] ? 0 : before + amount;
        weights[bit][entry] = after;
        degrees[bit] += (after != 0 ? 1 : 0) - (before != 0 ? 1 : 0);
        versions[bit]++;
        strongestEntries[bit] = -1;
    }

    /** Finds a neighbour's entry at or after {@code from}. It makes one where penalty and objective had cancelled. */
    private int entryFor(int bit, int neighbour, int from) {
        int length = neighbours[bit].length;
        if (from < length && neighbours[bit][from] == neighbour) {
            return from;
        }
        int entry = Arrays.binarySearch(neighbours[bit], from, length, neighbour);
        if (entry < 0) {
            entry = -entry - 1;
            neighbours[bit] = Arrays.copyOf(neighbours[bit], length + 1);
            weights[bit] = Arrays.copyOf(weights[bit], length + 1);
            errors[bit] = Arrays.copyOf(errors[bit], length + 1);
            System.arraycopy(neighbours[bit], entry, neighbours[bit], entry + 1, length - entry);
            System.arraycopy(weights[bit], entry, weights[bit], entry + 1, length - entry);
            System.arraycopy(errors[bit], entry, errors[bit], entry + 1, length - entry);
            neighbours[bit][entry] = neighbour;
            weights[bit][entry] = 0;
            errors[bit][entry] = 0;
        }
        return entry;
    }
}
