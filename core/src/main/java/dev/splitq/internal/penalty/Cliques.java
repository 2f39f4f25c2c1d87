package dev.splitq.internal.penalty;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds squares whose coefficients are 1 or -1, which leave cliques of nearly equal couplings, by choosing where to grow them. */
final class Cliques implements SquareFinder {
    /** A clique with this share of a bit's squared couplings is not worth a second attempt. */
    private static final double EXPLAINED = 0.3;

    private static final int MOST_TRIES = 6;

    private final Terms terms;
    private final Integers integers;
    private final CliqueFit fit;
    private final CliqueGrowth growth;

    Cliques(Terms terms, Integers integers) {
        this.terms = terms;
        this.integers = integers;
        this.fit = new CliqueFit(terms);
        this.growth = new CliqueGrowth(terms, integers, fit);
    }

    /** Finds only a clique that holds all the close neighbours that two of its bits have in common. */
    @Nullable
    Square atCertain(int bit, Effort effort) {
        double strongest = Math.abs(terms.weight(bit, terms.strongest(bit)));
        for (int e = 0, tries = 0; e < terms.entries(bit) && tries < MOST_TRIES && !integers.holds(bit); e++) {
            if (Math.abs(terms.weight(bit, e)) >= CliqueFit.CLOSE * strongest) {
                tries++;
                Square square = growth.grow(bit, e, effort);
                if (square != null
                        && square.size() == 2 + growth.closeCount()
                        && fit.isExact(square)
                        && (square.size() >= Prominence.TELLING_SIZE || fit.dividesCouplings(square, bit))) {
                    return square;
                }
            }
        }
        return null;
    }

    /** Finds only cliques that are too large to be chance. Small ones taken first might take couplings from them. */
    @Nullable
    Square atLarge(int bit, Effort effort) {
        Square square = terms.degree(bit) + 1 < Prominence.TELLING_SIZE ? null : at(bit, effort);
        return square != null && square.size() >= Prominence.TELLING_SIZE ? square : null;
    }

    @Override
    public @Nullable Square at(int bit, Effort effort) {
        if (terms.degree(bit) == 0 || integers.holds(bit)) {
            return null;
        }
        int strongest = terms.strongest(bit);
        Square square = growth.grow(bit, strongest, effort);
        if (square != null && 4 * mass(square) / square.size() > EXPLAINED * terms.mass(bit)) {
            return square;
        }
        // Under a weak penalty the strongest coupling may be the objective's.
        int commonest = commonest(bit, effort);
        if (Math.abs(terms.weight(bit, commonest)) < Math.abs(terms.weight(bit, strongest))) {
            Square other = growth.grow(bit, commonest, effort);
            square = mass(other) > mass(square) ? other : square;
        }
        int partner = terms.neighbour(bit, strongest);
        return square == null && isPaired(bit)
                ? Square.pair(Math.min(bit, partner), 1, Math.max(bit, partner), 1, terms.weight(bit, strongest) / 2)
                : square;
    }

    private static double mass(@Nullable Square square) {
        return square == null ? 0 : square.weight() * square.weight() * square.size() * (square.size() - 1);
    }

    /** Returns an entry of the magnitude whose repeats have the greatest sum of squares. */
    private int commonest(int bit, Effort effort) {
        double[] magnitudes = new double[terms.entries(bit)];
        Arrays.setAll(magnitudes, e -> Math.abs(terms.weight(bit, e)));
        Arrays.sort(magnitudes);
        effort.spend(magnitudes.length);
        double best = magnitudes[magnitudes.length - 1];
        double bestMass = 0;
        for (int from = 0, e = 1; e < magnitudes.length; e++) {
            from = magnitudes[e] == magnitudes[from] ? from : e;
            if ((e - from) * magnitudes[e] * magnitudes[e] > bestMass) {
                best = magnitudes[e];
                bestMass = (e - from) * best * best;
            }
        }
        int entry = 0;
        while (Math.abs(terms.weight(bit, entry)) != best) {
            entry++;
        }
        return entry;
    }

    /** Any coupling is a clique of two, so it counts as a square only if it towers over the others at both ends. */
    boolean isPaired(int bit) {
        int other = terms.neighbour(bit, terms.strongest(bit));
        double coupling = terms.weight(bit, terms.strongest(bit));
        return coupling > 0 && !integers.holds(other) && towers(bit, coupling) && towers(other, coupling);
    }

    private boolean towers(int bit, double coupling) {
        int second = terms.secondStrongest(bit);
        return second < 0 || Math.abs(terms.weight(bit, second)) < CliqueFit.STEP * coupling;
    }
}
