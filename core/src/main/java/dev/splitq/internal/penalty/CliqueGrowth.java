package dev.splitq.internal.penalty;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Grows a clique from one coupling, always by the bit whose weakest tie to it is strongest. Where rows overlap or nest,
 * those ties fall in steps, and the last step that is a square is taken: the pairs that other rows strengthen are then
 * still there for them. Linear in the members' couplings.
 */
final class CliqueGrowth {
    /** A clique that has grown this many times over since it was last a square will not be one again. */
    private static final int OVERGROWTH = 6;

    private static final int MOST_JURORS = 12;

    private final Terms terms;
    private final Integers integers;
    private final CliqueFit fit;
    private final int[] candidates;
    private final double[] signs;
    private final double[] ties;
    private final int[] allies;
    private int closeCount;

    CliqueGrowth(Terms terms, Integers integers, CliqueFit fit) {
        this.terms = terms;
        this.integers = integers;
        this.fit = fit;
        candidates = new int[terms.size()];
        signs = new double[terms.size()];
        ties = new double[terms.size()];
        allies = new int[terms.size()];
    }

    /** Returns the number of close common neighbours of the last pair that was grown. */
    int closeCount() {
        return closeCount;
    }

    /** Returns the square that grows from one coupling of a seed, or null. */
    @Nullable
    Square grow(int seed, int entry, Effort effort) {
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
            if (size == 2) {
                countAllies(count, level, effort);
            }
            next = strongestCandidate(count);
            boolean endsExactRun =
                    next >= 0 && size >= Prominence.TELLING_SIZE && level == stepLevel && ties[next] < level;
            if (next < 0 || endsExactRun || ties[next] < CliqueFit.STEP * stepLevel) {
                Square square = size > 2 ? fit.square(Arrays.copyOf(members, size), signs, level) : null;
                if (square != null && (found == null || CliqueFit.extendsBeyondChance(found, square, level))) {
                    found = square;
                }
                if (endsExactRun && ties[next] >= CliqueFit.STEP * stepLevel) {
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
            if (ties[candidates[k]] >= CliqueFit.CLOSE * level) {
                close[closeCount++] = candidates[k];
            }
        }
        int jurors = Math.min(closeCount, MOST_JURORS);
        for (int j = 0; j < jurors; j++) {
            int juror = close[j * closeCount / jurors];
            for (int k = 0; k < closeCount; k++) {
                double tie = signs[juror] * signs[close[k]] * terms.between(juror, close[k]);
                allies[close[k]] += tie >= CliqueFit.CLOSE * level || close[k] == juror ? 1 : 0;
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
}
