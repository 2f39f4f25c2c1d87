package dev.splitq.model;

/**
 * A sum of products that is as accurate as if doubles had twice their digits, so that large terms cancel without taking
 * the small ones with them. This is Ogita, Rump and Oishi's Dot2, in O(1) a term.
 */
final class Sum {
    private double high;
    private double low;

    void add(double term) {
        double sum = high + term;
        double absorbed = sum - high;
        low += (high - (sum - absorbed)) + (term - absorbed);
        high = sum;
    }

    void add(double coefficient, double value) {
        double term = coefficient * value;
        add(term);
        low += roundingOf(term, coefficient, value);
    }

    void add(double coefficient, double first, double second) {
        double product = first * second;
        add(coefficient, product);
        low += coefficient * roundingOf(product, first, second);
    }

    double value() {
        return minus(0);
    }

    /** Returns the sum less a number, which keeps the digits that {@link #value} would round away. */
    double minus(double number) {
        return (high - number) + (Double.isFinite(low) ? low : 0);
    }

    /** Bits and spins multiply exactly, which spares them an instruction that some processors only emulate. */
    private static double roundingOf(double product, double first, double second) {
        return second * second == Math.abs(second) ? 0 : Math.fma(first, second, -product);
    }
}
