package dev.splitq.internal.penalty;

/**
 * Judges whether a square stands out from the terms that are left on its bits. Any objective holds small squares by chance,
 * and to take one for a row would shut out good points. The less a square's own pattern vouches for it, the more it must
 * tower over the rest.
 */
final class Prominence {
    /** So many members with exactly the couplings of a square are no chance. */
    static final int TELLING_SIZE = 5;

    /** By this factor a square's couplings must exceed the largest other, or the typical one if its pattern is perfect. */
    private static final double SHARP = 1.3;

    /** The factor over the typical coupling where the objective also couples most of the square's own pairs. */
    private static final double BLURRED = 5;

    /** A penalty's least share of the squared couplings on its bits, beside the objective's. */
    private static final double LEAST_SHARE = 0.1;

    /** Shares of a square's pairs that have no coupling left. */
    private static final double MOSTLY = 0.5;

    private static final double NEARLY_ALL = 0.95;

    private final Terms terms;
    private final double[] masses;
    private final double[] largest;

    Prominence(Terms terms, Integers integers) {
        this.terms = terms;
        masses = new double[terms.size()];
        largest = new double[terms.size()];
        for (int bit = 0; bit < terms.size(); bit++) {
            for (int e = 0; e < terms.entries(bit); e++) {
                double places = integers.placeValue(bit) * integers.placeValue(terms.neighbour(bit, e));
                double weight = Math.abs(terms.weight(bit, e)) / places;
                masses[bit] += weight * weight;
                largest[bit] = weight > largest[bit] ? weight : largest[bit];
            }
        }
    }

    boolean isProminent(Square square) {
        double mass = 0;
        double couplings = 0;
        double rival = 0;
        for (int bit : square.bits()) {
            mass += masses[bit];
            couplings += terms.degree(bit);
            rival = Math.max(rival, largest[bit]);
        }
        double level = 2 * square.weight();
        double typical = couplings == 0 ? 0 : Math.sqrt(mass / couplings);
        if (level * level * square.size() * (square.size() - 1) < LEAST_SHARE * mass) {
            return false;
        }
        boolean telling = square.size() >= TELLING_SIZE;
        if (level >= BLURRED * typical && (telling || level >= SHARP * rival)) {
            return true;
        }
        double cleared = Estimates.shareNear(square.impliedWeights(terms), 0, 0);
        return level >= SHARP * rival
                ? cleared >= (telling ? MOSTLY : NEARLY_ALL)
                : telling && cleared >= NEARLY_ALL && level >= SHARP * typical;
    }
}
