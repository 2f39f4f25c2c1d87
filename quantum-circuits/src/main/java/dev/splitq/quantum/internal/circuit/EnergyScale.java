package dev.splitq.quantum.internal.circuit;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the unit of energy in which one set of angles suits every subproblem.
 *
 * <p>The stiffness of a mixer's move is half the root mean square of the energy change that it makes in a random
 * feasible state. The scale is the root mean square of the stiffnesses, raised where the stiffest move would otherwise
 * turn so far in one layer that its phase wraps around and favours the wrong value.
 */
final class EnergyScale {
    /** The greatest stiffness allowed, in units of the scale. */
    private static final double STIFFEST = 2.5;

    /** Below this share of the largest coefficient, a stiffness is rounding error. */
    private static final double NEGLIGIBLE = 1e-9;

    private EnergyScale() {}

    /** Returns the scale for the X mixer, in time linear in the terms. */
    static double ofFlips(Ising ising) {
        Couplings couplings = ising.couplings();
        double unit = largestCoefficient(ising);
        double[] squares = new double[ising.size()];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = square(ising.field(i) / unit);
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                squares[i] += square(couplings.weight(k) / unit);
            }
        }
        return unit * combine(squares);
    }

    /** Returns the scale for a mixer that keeps groups, in time proportional to moves times qubits. */
    static double ofMoves(Ising ising, List<Group> groups, List<Move> moves) {
        double unit = largestCoefficient(ising);
        double[] squares = new double[moves.size()];
        double[] slopes = new double[ising.size()];
        for (int m = 0; m < squares.length; m++) {
            Move move = moves.get(m);
            Arrays.fill(slopes, 0);
            double field = addLocalField(ising, move.first(), unit, slopes);
            if (!move.isFlip()) {
                field += addLocalField(ising, move.second(), -unit, slopes);
            }
            squares[m] = meanSquare(field, slopes, groups, move);
        }
        return unit * combine(squares);
    }

    private static double addLocalField(Ising ising, int spin, double unit, double[] slopes) {
        Couplings couplings = ising.couplings();
        for (int k = couplings.start(spin); k < couplings.end(spin); k++) {
            slopes[couplings.neighbour(k)] += couplings.weight(k) / unit;
        }
        return ising.field(spin) / unit;
    }

    /** Returns the mean square of {@code field + slopes . spins} over the feasible states in which a move applies. */
    private static double meanSquare(double field, double[] slopes, List<Group> groups, Move move) {
        slopes[move.first()] = 0;
        slopes[move.second()] = 0;
        double mean = field;
        double variance = 0;
        for (Group group : groups) {
            double sum = 0;
            double squares = 0;
            int others = 0;
            for (int member = 0; member < group.size(); member++) {
                int qubit = group.qubit(member);
                others += qubit == move.first() || qubit == move.second() ? 0 : 1;
                sum += slopes[qubit];
                squares += square(slopes[qubit]);
                slopes[qubit] = 0;
            }
            int ones = others < group.size() ? group.ones() - 1 : group.ones();
            double meanSpin = others == 0 ? 0 : 2.0 * ones / others - 1;
            mean += meanSpin * sum;
            if (others > 1) {
                variance += (1 - square(meanSpin)) * Math.max(0, others * squares - square(sum)) / (others - 1);
            }
        }
        for (double slope : slopes) {
            variance += square(slope);
        }
        return square(mean) + variance;
    }

    private static double combine(double[] squares) {
        double sum = 0;
        double largest = 0;
        int counted = 0;
        for (double square : squares) {
            sum += square;
            largest = Math.max(largest, square);
            counted += square > 0 ? 1 : 0;
        }
        return largest < square(NEGLIGIBLE) ? 1 : Math.max(Math.sqrt(sum / counted), Math.sqrt(largest) / STIFFEST);
    }

    /** Dividing by this first keeps the squares from overflowing or vanishing. */
    private static double largestCoefficient(Ising ising) {
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < ising.size(); i++) {
            largest = Math.max(largest, Math.abs(ising.field(i)));
        }
        for (int k = 0; k < 2 * ising.couplings().pairCount(); k++) {
            largest = Math.max(largest, Math.abs(ising.couplings().weight(k)));
        }
        return largest;
    }

    private static double square(double value) {
        return value * value;
    }
}
