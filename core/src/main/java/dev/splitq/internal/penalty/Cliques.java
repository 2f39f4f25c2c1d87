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

    /** Fewer couplings will do if they are exactly equal. */
    private static final double EXACT_SHARE = 0.35;

    private static final double EXACT = 1e-6;

    /** A clique that has grown this many times over since it was last a square will not be one again. */
    private static final int OVERGROWTH = 6;

    /** A clique with this share of a bit's squared couplings is not worth a second attempt. */
    private static final double EXPLAINED = 0.3;

    /** Ties above this share of a coupling may be of the same square, if other rows double or treble the coupling. */
    private static final double CLOSE = 0.3;

    /** A square far lighter than its bits' strongest couplings must fit this tightly: it may be the objective's. */
    private static final double TIGHT = 0.08;

    private static final int MOST_JURORS = 12;
    private static final int MOST_TRIES = 6;

    private final Terms terms;
    private final Integers integers;
    private final int[] candidates;
    private final double[] signs;
    private final double[] ties;
    private final int[] allies;

    /** The close common neighbours of the last pair that was grown. */
    private int closeCount;

    Cliques(Terms terms, Integers integers) {
        this.terms = terms;
        this.integers = integers;
        candidates = new int[terms.size()];
        signs = new double[terms.size()];
        ties = new double[terms.size()];
        allies = new int[terms.size()];
    }

    /** Finds only a clique that holds all the close neighbours that two of its bits have in common. */
    @Nullable
    Square atCertain(int bit, Effort effort) {
        double strongest = Math.abs(terms.weight(bit, terms.strongest(bit)));
        for (int e = 0, tries = 0; e < terms.entries(bit) && tries < MOST_TRIES && !integers.holds(bit); e++) {
            if (Math.abs(terms.weight(bit, e)) >= CLOSE * strongest) {
                tries++;
                Square square = grow(bit, e, effort);
                if (square != null
                        && square.size() == 2 + closeCount
                        && isExact(square)
                        && (square.size() >= Prominence.TELLING_SIZE || dividesCouplings(square, bit))) {
                    return square;
                }
            }
        }
        return null;
    }

    /** Returns whether all of a bit's heavy couplings could come from squares of this one's weight. */
    private boolean dividesCouplings(Square square, int bit) {
        for (int e = 0; e < terms.entries(bit); e++) {
            double multiple = Math.abs(terms.weight(bit, e)) / (2 * square.weight());
            if (multiple > CLOSE && Estimates.offWhole(multiple) > TIGHT) {
                return false;
            }
        }
        return true;
    }

    private boolean isExact(Square square) {
        double[] implied = square.impliedWeights(terms);
        return Estimates.shareNear(implied, square.weight(), EXACT) >= NEAR_SHARE
                && Arrays.stream(implied).allMatch(weight -> weight >= (1 - EXACT) * square.weight());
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
        double strongest = Math.abs(terms.weight(seed, terms.strongest(seed)));
        Square found = null;
        double stepLevel = Math.abs(terms.weight(seed, entry));
        while (next >= 0) {
            members[size++] = next;
            double level = ties[next];
            effort.spend(count);
            count = tighten(next, count);
            if (size == 2) {
                countAllies(count, level, effort);
            }
            next = strongestCandidate(count);
            boolean endsExactRun =
                    next >= 0 && size >= Prominence.TELLING_SIZE && level == stepLevel && ties[next] < level;
            if (next < 0 || endsExactRun || ties[next] < STEP * stepLevel) {
                Square square = size > 2 ? fit(Arrays.copyOf(members, size), level, strongest) : null;
                if (square != null && (found == null || extendsBeyondChance(found, square, level))) {
                    found = square;
                }
                if (endsExactRun && ties[next] >= STEP * stepLevel) {
                    continue;
                }
                if (next < 0 || size > OVERGROWTH * (found == null ? 2 : found.size())) {
                    break;
                }
                stepLevel = ties[next];
            }
        }
        return found;
    }

    /** Under a weak penalty, the objective may tie a few outsiders to a whole square. */
    private static boolean extendsBeyondChance(Square inner, Square outer, double weakestTie) {
        return 2 * outer.size() >= 3 * inner.size() || weakestTie >= (1 - NEAR) * 2 * outer.weight();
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

    /** Where rows cross often, some common neighbours are chance. The true members are tied to each other as well. */
    private void countAllies(int count, double level, Effort effort) {
        int[] close = new int[count];
        closeCount = 0;
        for (int k = 0; k < count; k++) {
            allies[candidates[k]] = 0;
            if (ties[candidates[k]] >= CLOSE * level) {
                close[closeCount++] = candidates[k];
            }
        }
        int jurors = Math.min(closeCount, MOST_JURORS);
        for (int j = 0; j < jurors; j++) {
            int juror = close[j * closeCount / jurors];
            for (int k = 0; k < closeCount; k++) {
                double tie = signs[juror] * signs[close[k]] * terms.between(juror, close[k]);
                allies[close[k]] += tie >= CLOSE * level || close[k] == juror ? 1 : 0;
            }
        }
        effort.spend((long) jurors * closeCount);
    }

    private int strongestCandidate(int count) {
        int strongest = -1;
        for (int k = 0; k < count; k++) {
            int candidate = candidates[k];
            if (strongest < 0
                    || ties[candidate] > ties[strongest]
                    || (ties[candidate] == ties[strongest] && allies[candidate] > allies[strongest])) {
                strongest = candidate;
            }
        }
        return strongest;
    }

    private @Nullable Square fit(int[] members, double weakestTie, double strongest) {
        double[] coefficients = new double[members.length];
        Arrays.setAll(coefficients, m -> signs[members[m]]);
        Square shape = Square.of(members, coefficients, 0);
        double[] implied = shape.impliedWeights(terms);
        // Other rows only add to a coupling, so the square's own level is the lowest.
        double[] lowest = new double[implied.length];
        int count = 0;
        for (double each : implied) {
            if (STEP * 2 * each <= weakestTie) {
                lowest[count++] = each;
            }
        }
        if (count == 0) {
            return null;
        }
        double weight = Estimates.typical(Arrays.copyOf(lowest, count));
        if (2 * weight < CLOSE * strongest
                && (members.length < Prominence.TELLING_SIZE
                        || Estimates.shareNear(implied, weight, TIGHT) < NEAR_SHARE)) {
            return null;
        }
        boolean fits = Estimates.shareNear(implied, weight, NEAR) >= NEAR_SHARE
                || (members.length >= Prominence.TELLING_SIZE
                        && Estimates.shareNear(implied, weight, EXACT) >= EXACT_SHARE);
        boolean sharp = Estimates.shareNear(implied, weight, EXACT) >= NEAR_SHARE;
        return fits && (!sharp || seedBelongs(members, weight)) ? shape.withWeight(weight) : null;
    }

    /** Growth keeps the seed whatever its ties are, so it may be an outsider that the objective ties to a true square. */
    private boolean seedBelongs(int[] members, double weight) {
        int full = 0;
        for (int m = 1; m < members.length; m++) {
            full += Math.abs(terms.between(members[0], members[m])) >= (1 - EXACT) * 2 * weight ? 1 : 0;
        }
        return full >= EXACT_SHARE * (members.length - 1);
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
