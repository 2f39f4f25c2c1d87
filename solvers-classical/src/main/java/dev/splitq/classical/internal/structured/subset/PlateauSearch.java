package dev.splitq.classical.internal.structured.subset;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Two walks through independent sets, by adding a node, swapping one for its only neighbour inside, or dropping one. */
final class PlateauSearch {
    /** A move is the best of at most this many nodes, so that its time does not grow with the graph. */
    private static final int SAMPLE = 64;

    private static final int TENURE = 7;

    /** Each node's count of uses falls by one whenever the counts have risen by this much on average. */
    private static final double FORGETTING_PERIOD = 0.7;

    private final IndependentSet set;
    private final boolean uniform;
    private final SplittableRandom random;
    private final Meter meter;
    private final int[] freeAt;

    PlateauSearch(IndependentSet set, boolean uniform, Call call) {
        this.set = set;
        this.uniform = uniform;
        random = call.random();
        meter = call.meter();
        freeAt = new int[set.size];
    }

    /** The tabu search of Wu, Hao and Glover, in which a random node is forced in now and then. */
    Candidate tabu(int[] start, int movesPerKick, double work) {
        Meter.Stretch stretch = meter.stretch(work);
        set.restart(start);
        Arrays.fill(freeAt, 0);
        for (int now = 0; now < Integer.MAX_VALUE - set.size - TENURE && !stretch.isOver(); now++) {
            int add = bestOf(set.free, now);
            int swap = add >= 0 && uniform ? -1 : bestOf(set.swappable, now);
            int node = add < 0 || (swap >= 0 && gain(swap) > gain(add)) ? swap : add;
            int drop = node >= 0 && gain(node) >= 0 ? -1 : bestOf(set.members, now);
            if (random.nextInt(movesPerKick) == 0 || (node < 0 && drop < 0)) {
                node = random.nextInt(set.size);
                if (!set.members.contains(node)) {
                    set.force(node, freeAt, now + TENURE);
                }
            } else if (node < 0 || (drop >= 0 && gain(drop) > gain(node))) {
                set.remove(drop);
                freeAt[drop] = now + TENURE;
            } else {
                set.force(node, freeAt, now + TENURE + random.nextInt(1 + Math.min(SAMPLE, set.swappable.size())));
            }
            meter.add(20);
        }
        return set.best.candidate();
    }

    private double gain(int node) {
        if (set.members.contains(node)) {
            return -set.weights[node];
        }
        return set.weights[node] - (set.free.contains(node) ? 0 : set.weights[set.blocker(node)]);
    }

    /** Returns the node that is not tabu and gains most, or -1. */
    private int bestOf(IndexSet nodes, int now) {
        int count = nodes.size();
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0, at = count > 1 ? random.nextInt(count) : 0; k < Math.min(count, SAMPLE); k++) {
            int node = nodes.get(at);
            at = at + 1 == count ? 0 : at + 1;
            if (freeAt[node] <= now && gain(node) > most) {
                if (uniform) {
                    return node;
                }
                most = gain(node);
                best = node;
            }
            meter.add(2);
        }
        return best;
    }

    /**
     * Builds one set after another from the nodes that have been in the fewest, and walks along each one's plateau, after
     * Pullan and Hoos's dynamic local search. It finds sets that hide among nodes with many conflicts, which the others shun.
     */
    Candidate restarts(double work) {
        Meter.Stretch stretch = meter.stretch(work);
        set.restart(new int[set.size]);
        Arrays.fill(freeAt, 0);
        int[] uses = new int[set.size];
        int rise = 0;

        for (int round = 1; !stretch.isOver(); round++) {
            int last = 0;
            for (int swaps = 0; swaps <= 2 * set.members.size(); ) {
                int node = leastUsed(set.free, uses, round);
                if (node < 0) {
                    node = leastUsed(set.swappable, uses, round);
                    swaps++;
                }
                if (node < 0) {
                    break;
                }
                set.force(node, freeAt, round + 1);
                last = node;
            }
            for (int k = 0; k < set.members.size(); k++) {
                uses[set.members.get(k)]++;
            }
            rise += set.members.size();
            if (rise >= FORGETTING_PERIOD * set.size) {
                rise = 0;
                for (int v = 0; v < uses.length; v++) {
                    uses[v] = Math.max(0, uses[v] - 1);
                }
            }
            set.clear();
            set.add(last);
        }
        return set.best.candidate();
    }

    private int leastUsed(IndexSet nodes, int[] uses, int now) {
        int count = nodes.size();
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        int looks = Math.min(count, SAMPLE);
        for (int k = 0, at = count > 1 ? random.nextInt(count) : 0; k < looks; k++) {
            int node = nodes.get(at);
            at = at + 1 == count ? 0 : at + 1;
            if (uses[node] < fewest && freeAt[node] <= now) {
                fewest = uses[node];
                best = node;
            }
        }
        meter.add(5 + looks);
        return best;
    }
}
