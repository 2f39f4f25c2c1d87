package dev.splitq.internal.penalty;

import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Which of each variable's two values is read as the bit 1. Tools disagree on whether that is spin +1 or spin -1. */
final class Polarity {
    /** Fields below this share of a variable's couplings are rounding errors. */
    private static final double NEGLIGIBLE_FIELD = 1e-6;

    private final Model qubo;
    private final BitSet complemented;

    private Polarity(Model qubo, BitSet complemented) {
        this.qubo = qubo;
        this.complemented = complemented;
    }

    /** Reads each upper value as 1, unless all variables are spins and on the whole they prefer +1. */
    static Polarity usual(Model qubo) {
        BitSet complemented = new BitSet();
        if (IntStream.range(0, qubo.size()).allMatch(i -> qubo.type(i) == VarType.SPIN)
                && IntStream.range(0, qubo.size())
                                .mapToDouble(i -> field(qubo, i))
                                .sum()
                        < 0) {
            complemented.set(0, qubo.size());
        }
        return new Polarity(qubo, complemented);
    }

    /** Reads as 0 the value that each variable prefers at a random point, as all members of a one-hot group do. */
    static Polarity preferringZero(Model qubo) {
        BitSet complemented = new BitSet();
        for (int i = 0; i < qubo.size(); i++) {
            complemented.set(i, field(qubo, i) < 0);
        }
        return new Polarity(qubo, complemented);
    }

    /** Returns a variable's field in the Ising model to minimise, or 0 where it is negligible. */
    static double field(Model qubo, int variable) {
        Couplings couplings = qubo.couplings();
        double slope = qubo.linear(variable);
        double magnitude = 0;
        for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
            int other = couplings.neighbour(k);
            slope += couplings.weight(k) * (qubo.lower(other) + qubo.upper(other)) / 2;
            magnitude += Math.abs(couplings.weight(k));
        }
        return Math.abs(slope) <= NEGLIGIBLE_FIELD * magnitude
                ? 0
                : qubo.sense().sign() * slope * radius(qubo, variable);
    }

    /** Returns half the distance between a variable's two values. */
    static double radius(Model qubo, int variable) {
        return (qubo.upper(variable) - qubo.lower(variable)) / 2;
    }

    Model qubo() {
        return qubo;
    }

    boolean isComplemented(int variable) {
        return complemented.get(variable);
    }

    int differencesFrom(Polarity other) {
        BitSet differences = (BitSet) complemented.clone();
        differences.xor(other.complemented);
        return differences.cardinality();
    }

    /** Returns the variable's value where its bit is 0. */
    double origin(int variable) {
        return isComplemented(variable) ? qubo.upper(variable) : qubo.lower(variable);
    }

    /** Returns the change in the variable's value when its bit is set. */
    double step(int variable) {
        return (isComplemented(variable) ? -2 : 2) * radius(qubo, variable);
    }

    double[] toBits(double[] values) {
        double[] bits = new double[qubo.size()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = values[i] == origin(i) ? 0 : 1;
        }
        return bits;
    }

    double[] toValues(double[] bits) {
        double[] values = new double[qubo.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = origin(i) + step(i) * bits[i];
        }
        return values;
    }
}
