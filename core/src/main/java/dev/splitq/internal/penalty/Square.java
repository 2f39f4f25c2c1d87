package dev.splitq.internal.penalty;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The function {@code weight * (sum of coefficient * bit)^2}: what the couplings show of a penalty, before its right-hand
 * side is known. Bits ascend, and coefficients are whole numbers.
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

    /** Takes the members in any order, leaves out those whose coefficient is 0, and makes most coefficients positive. */
    static Square of(int[] bits, double[] coefficients, double weight) {
        Square square = signed(bits, coefficients, weight);
        double balance = 0;
        for (double coefficient : square.coefficients) {
            balance += Math.signum(coefficient);
        }
        for (int m = 0; m < square.size() && balance < 0; m++) {
            square.coefficients[m] = -square.coefficients[m];
        }
        return square;
    }

    /** Takes the members in any order, and keeps their signs. */
    static Square signed(int[] bits, double[] coefficients, double weight) {
        long[] order = new long[bits.length];
        int size = 0;
        for (int m = 0; m < bits.length; m++) {
            if (coefficients[m] != 0) {
                order[size++] = (long) bits[m] << Integer.SIZE | m;
            }
        }
        Arrays.sort(order, 0, size);
        Square square = new Square(new int[size], new double[size], weight);
        for (int m = 0; m < size; m++) {
            square.bits[m] = bits[(int) order[m]];
            square.coefficients[m] = coefficients[(int) order[m]];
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

    /** Returns the products of the coefficients for a sample of pairs, of linear size. */
    double[] sampledProducts() {
        int partners = partners();
        double[] products = new double[size() * partners];
        for (int k = 0; k < products.length; k++) {
            products[k] = coefficients[k / partners] * coefficients[partner(k / partners, k % partners)];
        }
        return products;
    }

    /** Returns the couplings of the same pairs. */
    double[] sampledCouplings(Terms terms) {
        int partners = partners();
        double[] couplings = new double[size() * partners];
        for (int k = 0; k < couplings.length; k++) {
            couplings[k] = terms.between(bits[k / partners], bits[partner(k / partners, k % partners)]);
        }
        return couplings;
    }

    /** Returns, for each of those pairs, the weight at which the square would explain its coupling. */
    double[] impliedWeights(Terms terms) {
        double[] products = sampledProducts();
        double[] implied = sampledCouplings(terms);
        for (int k = 0; k < implied.length; k++) {
            implied[k] /= 2 * products[k];
        }
        return implied;
    }

    /** Returns whether the couplings hold this square, on average. */
    boolean isPresent(Terms terms) {
        double[] products = sampledProducts();
        double[] couplings = sampledCouplings(terms);
        double found = 0;
        double expected = 0;
        for (int k = 0; k < products.length; k++) {
            found += products[k] * couplings[k];
            expected += products[k] * products[k] * 2 * weight;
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
