package dev.splitq.internal.penalty;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The function {@code weight * (sum of coefficient * bit)^2}: what the couplings show of a penalty, before its right-hand
 * side is known. Bits ascend, and coefficients are whole numbers, most of them positive.
 */
final class Square {
    /** How many partners of each member stand for all its pairs. */
    private static final int PARTNERS = 8;

    /** Other rows and the objective may cancel a part of a square's couplings. */
    private static final double LEAST_PRESENCE = 0.75;

    private final int[] bits;
    private final double[] coefficients;
    private final double weight;

    private Square(int[] bits, double[] coefficients, double weight) {
        this.bits = bits;
        this.coefficients = coefficients;
        this.weight = weight;
    }

    /** Takes the members in any order, and leaves out those whose coefficient is 0. */
    static Square of(int[] bits, double[] coefficients, double weight) {
        long[] order = new long[bits.length];
        int size = 0;
        double balance = 0;
        for (int m = 0; m < bits.length; m++) {
            if (coefficients[m] != 0) {
                order[size++] = (long) bits[m] << Integer.SIZE | m;
                balance += Math.signum(coefficients[m]);
            }
        }
        Arrays.sort(order, 0, size);
        Square square = new Square(new int[size], new double[size], weight);
        for (int m = 0; m < size; m++) {
            square.bits[m] = bits[(int) order[m]];
            square.coefficients[m] = balance < 0 ? -coefficients[(int) order[m]] : coefficients[(int) order[m]];
        }
        return square;
    }

    /** Takes two bits in ascending order, and keeps their signs. */
    static Square pair(int first, double firstSign, int second, double secondSign, double weight) {
        return new Square(new int[] {first, second}, new double[] {firstSign, secondSign}, weight);
    }

    Square withWeight(double other) {
        return new Square(bits, coefficients, other);
    }

    Square restrictedTo(IntPredicate kept) {
        int[] members = Arrays.stream(bits).filter(kept).toArray();
        return new Square(
                members, Arrays.stream(members).mapToDouble(this::coefficientOf).toArray(), weight);
    }

    int[] bits() {
        return bits;
    }

    double[] coefficients() {
        return coefficients;
    }

    double weight() {
        return weight;
    }

    int size() {
        return bits.length;
    }

    /** Returns a bit's coefficient, which is 0 outside the square. */
    double coefficientOf(int bit) {
        int member = Arrays.binarySearch(bits, bit);
        return member < 0 ? 0 : coefficients[member];
    }

    /** Returns whether the square counts its bits: every coefficient is 1. */
    boolean isCount() {
        return lowest() == 0 && highest() == size();
    }

    /** Returns whether a coefficient is other than 1 and -1. */
    boolean isWeighted() {
        return highest() - lowest() > size();
    }

    /** Returns the least value of the sum. */
    double lowest() {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum += Math.min(0, coefficient);
        }
        return sum;
    }

    /** Returns the greatest value of the sum. */
    double highest() {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum += Math.max(0, coefficient);
        }
        return sum;
    }

    double sum(double[] values) {
        double sum = 0;
        for (int m = 0; m < bits.length; m++) {
            sum += coefficients[m] * values[bits[m]];
        }
        return sum;
    }

    /** Returns, for a sample of pairs of linear size, the weight at which the square would explain the pair's coupling. */
    double[] impliedWeights(Terms terms) {
        int partners = partners();
        double[] implied = new double[size() * partners];
        for (int m = 0; m < size(); m++) {
            for (int k = 0; k < partners; k++) {
                int other = partner(m, k);
                implied[m * partners + k] =
                        terms.between(bits[m], bits[other]) / (2 * coefficients[m] * coefficients[other]);
            }
        }
        return implied;
    }

    /** Returns whether the couplings among the members that are not {@code witnesses} hold this square, on average. */
    boolean isPresent(Terms terms, IntPredicate witnesses) {
        Square others = restrictedTo(witnesses.negate());
        double found = 0;
        double expected = 0;
        for (int m = 0; m < others.size(); m++) {
            for (int k = 0; k < others.partners(); k++) {
                int other = others.partner(m, k);
                double product = others.coefficients[m] * others.coefficients[other];
                found += product * terms.between(others.bits[m], others.bits[other]);
                expected += product * product * 2 * weight;
            }
        }
        return found >= LEAST_PRESENCE * expected;
    }

    private int partners() {
        return Math.min(PARTNERS, size() - 1);
    }

    private int partner(int member, int k) {
        return (member + 1 + k * (size() - 1) / partners()) % size();
    }
}
