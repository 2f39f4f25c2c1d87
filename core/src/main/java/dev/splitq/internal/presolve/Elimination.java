package dev.splitq.internal.presolve;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.function.IntPredicate;

/**
 * Minimises out a set of spins of which no two are neighbours, in time linear in the model.
 *
 * <p>A spin with terms {@code a x + b y + ...} contributes {@code -|a x + b y + ...|} at its best, where a field counts
 * as a coupling to a fixed spin. That is again quadratic in two cases: one term outweighs all the others together, so
 * the spin follows it; or there are at most three terms (the star-triangle transformation).
 */
final class Elimination {
    private static final int FIXED_SPIN = -1;
    private static final int REMOVED = -2;

    private final Ising ising;
    private final Couplings couplings;

    /** Each spin's index in the reduced model, or {@link #REMOVED}. */
    private final int[] index;

    private final int keptCount;
    private final Couplings.Builder pairs = Couplings.builder();
    private final double[] fields;
    private double offset;

    /** Chooses the spins to remove, none of which is {@code pinned}. */
    Elimination(Ising ising, IntPredicate pinned) {
        this.ising = ising;
        this.couplings = ising.couplings();
        this.index = new int[ising.size()];
        boolean[] besideRemoved = new boolean[ising.size()];
        int kept = 0;
        for (int i = 0; i < index.length; i++) {
            if (!besideRemoved[i] && (isDominated(i) || termCount(i) <= 3) && !pinned.test(i)) {
                index[i] = REMOVED;
                for (int k = couplings.start(i); k < couplings.end(i); k++) {
                    besideRemoved[couplings.neighbour(k)] = true;
                }
            } else {
                index[i] = kept++;
            }
        }
        this.keptCount = kept;
        this.fields = new double[kept];
    }

    int[] kept() {
        return select(false, keptCount);
    }

    int[] removed() {
        return select(true, index.length - keptCount);
    }

    private int[] select(boolean removed, int count) {
        int[] spins = new int[count];
        for (int i = 0, at = 0; at < count; i++) {
            if ((index[i] == REMOVED) == removed) {
                spins[at++] = i;
            }
        }
        return spins;
    }

    /** Builds the model of the kept spins. Call it once. */
    Ising apply() {
        offset = ising.offset();
        for (int i = 0; i < index.length; i++) {
            if (index[i] != REMOVED) {
                keep(i);
            } else if (isDominated(i)) {
                follow(i);
            } else {
                starToTriangle(i);
            }
        }
        return new Ising(fields, pairs.build(keptCount), offset);
    }

    private void keep(int spin) {
        fields[index[spin]] += ising.field(spin);
        for (int k = couplings.start(spin); k < couplings.end(spin); k++) {
            if (index[couplings.neighbour(k)] > index[spin]) {
                pairs.add(index[spin], index[couplings.neighbour(k)], couplings.weight(k));
            }
        }
    }

    private void follow(int spin) {
        int leader = 0;
        for (int t = 1; t < termCount(spin); t++) {
            leader = Math.abs(weight(spin, t)) > Math.abs(weight(spin, leader)) ? t : leader;
        }
        double lead = weight(spin, leader);
        offset -= Math.abs(lead);
        for (int t = 0; t < termCount(spin); t++) {
            if (t != leader) {
                couple(partner(spin, leader), partner(spin, t), -Math.signum(lead) * weight(spin, t));
            }
        }
    }

    /** The Walsh expansion of {@code -|a x + b y + c z|}, for three terms of which none dominates. */
    private void starToTriangle(int spin) {
        double total = Math.abs(weight(spin, 0)) + Math.abs(weight(spin, 1)) + Math.abs(weight(spin, 2));
        offset -= total / 2;
        for (int t = 0; t < 3; t++) {
            int first = (t + 1) % 3;
            int second = (t + 2) % 3;
            double sign = Math.signum(weight(spin, first)) * Math.signum(weight(spin, second));
            couple(partner(spin, first), partner(spin, second), sign * (Math.abs(weight(spin, t)) - total / 2));
        }
    }

    private void couple(int first, int second, double weight) {
        if (first == FIXED_SPIN || second == FIXED_SPIN) {
            fields[Math.max(first, second)] += weight;
        } else {
            pairs.add(first, second, weight);
        }
    }

    private boolean isDominated(int spin) {
        double largest = Math.abs(ising.field(spin));
        double total = largest;
        for (int k = couplings.start(spin); k < couplings.end(spin); k++) {
            double size = Math.abs(couplings.weight(k));
            total += size;
            largest = size > largest ? size : largest;
        }
        return 2 * largest >= total;
    }

    /** A spin's terms are its couplings and then its field, unless that is zero. */
    private int termCount(int spin) {
        return couplings.degree(spin) + (ising.field(spin) == 0 ? 0 : 1);
    }

    private double weight(int spin, int term) {
        return term < couplings.degree(spin) ? couplings.weight(couplings.start(spin) + term) : ising.field(spin);
    }

    private int partner(int spin, int term) {
        return term < couplings.degree(spin) ? index[couplings.neighbour(couplings.start(spin) + term)] : FIXED_SPIN;
    }
}
