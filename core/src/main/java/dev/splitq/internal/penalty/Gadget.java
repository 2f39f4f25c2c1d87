package dev.splitq.internal.penalty;

/**
 * A bit that a penalty ties to two others: {@code output = constant + a * first + b * second + c * first * second}. That is
 * the product of the two, as bits or as spins, up to complements.
 *
 * @param table the output at each pair of inputs, in the bit {@code first + 2 * second}
 * @param weight the least that a wrong output costs
 * @param isHelper whether the output only serves another gadget's penalty, and so is no variable of the recovered model
 */
record Gadget(int output, int first, int second, int table, double weight, boolean isHelper) {
    int valueAt(int firstValue, int secondValue) {
        return table >> (firstValue + 2 * secondValue) & 1;
    }

    int value(double[] bits) {
        return valueAt((int) bits[first], (int) bits[second]);
    }

    int constant() {
        return valueAt(0, 0);
    }

    int firstCoefficient() {
        return valueAt(1, 0) - constant();
    }

    int secondCoefficient() {
        return valueAt(0, 1) - constant();
    }

    int productCoefficient() {
        return valueAt(1, 1) - valueAt(1, 0) - valueAt(0, 1) + constant();
    }

    /** Moves the output's linear term to the inputs, where it may be one coupling of a square. */
    void returnCost(Terms terms) {
        double cost = terms.linear(output);
        terms.addLinear(output, -cost);
        terms.addConstant(cost * constant());
        terms.addLinear(first, cost * firstCoefficient());
        terms.addLinear(second, cost * secondCoefficient());
        terms.addCoupling(first, second, cost * productCoefficient());
    }

    /** Rewrites the couplings among the three bits as linear terms, which agree with them wherever the output is right. */
    void linearise(Terms terms) {
        double withFirst = terms.between(output, first);
        double withSecond = terms.between(output, second);
        double across = terms.between(first, second);
        terms.addCoupling(output, first, -withFirst);
        terms.addCoupling(output, second, -withSecond);
        terms.addCoupling(first, second, -across);
        double firstAlone = withFirst * valueAt(1, 0);
        double secondAlone = withSecond * valueAt(0, 1);
        double both = (withFirst + withSecond) * valueAt(1, 1) + across;
        double onOutput = (both - firstAlone - secondAlone) / productCoefficient();
        terms.addLinear(output, onOutput);
        terms.addLinear(first, firstAlone - onOutput * firstCoefficient());
        terms.addLinear(second, secondAlone - onOutput * secondCoefficient());
        terms.addConstant(-onOutput * constant());
    }
}
