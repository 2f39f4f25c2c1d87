package dev.splitq.internal.penalty;

/**
 * Measures how much of one variable's couplings a partner shares. Two members of a square have like couplings to all its
 * other members, so a variable in k rows of equal weight shares about 1/k. In a random model it shares about nothing.
 */
final class Overlap {
    private final double sign;
    private double shared;
    private double total;

    /** @param coupling the coupling between the two, whose sign says whether the others should agree or oppose */
    Overlap(double coupling) {
        sign = Math.signum(coupling);
    }

    /** Takes the two variables' couplings to a third. */
    void add(double own, double partners) {
        double smaller = Math.abs(own) < Math.abs(partners) ? own : partners;
        shared += sign * own * partners > 0 ? smaller * smaller : -smaller * smaller;
        total += own * own;
    }

    double share() {
        return total == 0 ? 0 : shared / total;
    }
}
