package dev.splitq.internal.penalty;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds squares whose coefficients are 1 or -1, which leave cliques of nearly equal couplings. A clique grows from one
 * coupling, always by the bit whose weakest tie to it is strongest. Where rows overlap or nest, those ties fall in steps,
 * and the last step that is a square is taken: the pairs that other rows strengthen are then still there for them.
 */
final class Cliques implements SquareFinder {
    /** A fall to this share is a step. Two rows of one weight that share a pair make a fall to a half. */
    private static final double STEP = 0.55;

    /** The objective may disturb a square's couplings by this share, and other rows may disturb a minority by more. */
    private static final double NEAR = 0.3;

    private static final double NEAR_SHARE = 0.55;

    /** A clique that has grown this many times over since it was last a square will not be one again. */
    private static final int OVERGROWTH = 6;

    /** A clique with this share of a bit's squared couplings is not worth a second attempt. */
    private static final double EXPLAINED = 0.3;

    private final Terms terms;
    private final Integers integers;
    private final int[] candidates;
    private final double[] signs;
    private final double[] ties;

    Cliques(Terms terms, Integers integers) {
        this.terms = terms;
        this.integers = integers;
        candidates = new int[terms.size()];
        signs = new double[terms.size()];
        ties = new double[terms.size()];
    }

    @Override
    public @Nullable Square at(int bit, Effort effort) {
        if (terms.degree(bit) == 0 || integers.holds(bit)) {
            return null;
        }
        int strongest = terms.strongest(bit);
        Square square = grow(bit, strongest, effort);
        if (square != null && 4 * mass(square) / square.size() > EXPLAINED * terms.mass(bit)) {
            return square;
        }
        // Under a weak penalty the strongest coupling may be the objective's.
        int commonest = commonest(bit, effort);
        if (Math.abs(terms.weight(bit, commonest)) < Math.abs(terms.weight(bit, strongest))) {
            Square other = grow(bit, commonest, effort);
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

    private @Nullable Square grow(int seed, int entry, Effort effort) {
        int count = 0;
        int next = -1;
        for (int e = 0; e < terms.entries(seed); e++) {
            int other = terms.neighbour(seed, e);
            if (terms.weight(seed, e) != 0 && !integers.holds(other)) {
                next = e == entry ? other : next;
                candidates[count++] = other;
                signs[other] = Math.signum(terms.weight(seed, e));
                ties[other] = Math.abs(terms.weight(seed, e));
            }
        }
        int[] members = new int[count + 1];
        members[0] = seed;
        signs[seed] = 1;
        int size = 1;
        Square found = null;
        double stepLevel = Math.abs(terms.weight(seed, entry));
        while (next >= 0) {
            members[size++] = next;
            double level = ties[next];
            effort.spend(count);
            count = tighten(next, count);
            next = strongestCandidate(count);
            if (next < 0 || ties[next] < STEP * stepLevel) {
                Square square = size > 2 ? fit(Arrays.copyOf(members, size), level) : null;
                found = square != null ? square : found;
                if (next < 0 || size > OVERGROWTH * (found == null ? 2 : found.size())) {
                    break;
                }
                stepLevel = ties[next];
            }
        }
        return found;
    }

    /** Weakens the candidates' ties by a new member, and drops those that lose theirs. */
    private int tighten(int member, int count) {
        boolean scan = terms.entries(member) < Integer.SIZE * count;
        int kept = 0;
        for (int k = 0, e = 0; k < count; k++) {
            int candidate = candidates[k];
            double coupling;
            if (scan) {
                while (e < terms.entries(member) - 1 && terms.neighbour(member, e) < candidate) {
                    e++;
                }
                coupling = terms.neighbour(member, e) == candidate ? terms.weight(member, e) : 0;
            } else {
                coupling = terms.between(member, candidate);
            }
            ties[candidate] = Math.min(ties[candidate], signs[member] * signs[candidate] * coupling);
            if (ties[candidate] > 0) {
                candidates[kept++] = candidate;
            }
        }
        return kept;
    }

    private int strongestCandidate(int count) {
        int strongest = -1;
        for (int k = 0; k < count; k++) {
            strongest = strongest < 0 || ties[candidates[k]] > ties[strongest] ? candidates[k] : strongest;
        }
        return strongest;
    }

    private @Nullable Square fit(int[] members, double weakestTie) {
        double[] coefficients = new double[members.length];
        Arrays.setAll(coefficients, m -> signs[members[m]]);
        Square shape = Square.of(members, coefficients, 0);
        double[] implied = shape.impliedWeights(terms);
        double weight = Estimates.typical(implied);
        int near = 0;
        for (double each : implied) {
            near += Math.abs(each - weight) <= NEAR * weight ? 1 : 0;
        }
        return near >= NEAR_SHARE * implied.length && weakestTie >= STEP * 2 * weight ? shape.withWeight(weight) : null;
    }

    /** Any coupling is a clique of two, so it counts as a square only if it towers over the others at both ends. */
    boolean isPaired(int bit) {
        int other = terms.neighbour(bit, terms.strongest(bit));
        double coupling = terms.weight(bit, terms.strongest(bit));
        return coupling > 0 && !integers.holds(other) && towers(bit, coupling) && towers(other, coupling);
    }

    private boolean towers(int bit, double coupling) {
        int second = terms.secondStrongest(bit);
        return second < 0 || Math.abs(terms.weight(bit, second)) < STEP * coupling;
    }
}
