package dev.splitq.internal.recombine;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.Arrays;
import java.util.List;

/**
 * The genetic renormalisation of Houdayer and Martin. Neighbours that are equal in every parent, or opposite in every
 * parent, join one group. Each group becomes one spin, where +1 keeps the first parent's values and -1 flips them all.
 * Every parent is a state of the contracted model, with the same energy.
 *
 * <p>A field is a coupling to a fixed spin, so a group with a field that is the same in all parents stays as it is. Time
 * is O(parents * spins + terms).
 */
final class Contraction {
    private static final int FIXED = -1;

    private final byte[] reference;
    private final int[] group;
    private final Ising contracted;

    /** Contracts a model around the first of at most 16 parents. */
    Contraction(Ising ising, List<Member> parents) {
        reference = parents.get(0).spins();
        int[] differences = differences(parents);
        group = joinAlike(ising.couplings(), differences, parents.size());
        int count = numberGroups(ising, differences);
        double energy = parents.get(0).energy();
        boolean fewGroups = 16L * count * count <= ising.couplings().pairCount();
        contracted = fewGroups ? contractInTable(ising, count, energy) : contract(ising, count, energy);
    }

    /** Returns a word for each spin with a bit for each parent that differs from the first. */
    private static int[] differences(List<Member> parents) {
        byte[] first = parents.get(0).spins();
        int[] differences = new int[first.length];
        for (int p = 1; p < parents.size(); p++) {
            byte[] other = parents.get(p).spins();
            for (int i = 0; i < first.length; i++) {
                differences[i] |= ((first[i] ^ other[i]) >>> 31) << p;
            }
        }
        return differences;
    }

    /** Returns a union-find forest in which every link points to a lower index. */
    private static int[] joinAlike(Couplings couplings, int[] differences, int parents) {
        int[] link = new int[differences.length];
        int[] treesOfPattern = new int[1 << parents];
        for (int i = 0; i < link.length; i++) {
            int own = i;
            link[i] = i;
            // In a dense model a spin soon joins the only other tree of its pattern, and its row can end there.
            int others = treesOfPattern[differences[i]];
            for (int k = couplings.start(i), end = couplings.end(i); k < end && others > 0; k++) {
                int j = couplings.neighbour(k);
                if (j < i && differences[j] == differences[i] && link[j] != own) {
                    int other = root(link, j);
                    others -= other == own ? 0 : 1;
                    link[Math.max(own, other)] = Math.min(own, other);
                    own = Math.min(own, other);
                }
            }
            treesOfPattern[differences[i]] = others + 1;
        }
        return link;
    }

    private static int root(int[] link, int start) {
        int at = start;
        while (link[at] != at) {
            link[at] = link[link[at]];
            at = link[at];
        }
        return at;
    }

    /** Turns the forest in {@link #group} into group numbers, and returns how many groups can move. */
    private int numberGroups(Ising ising, int[] differences) {
        boolean[] fixed = new boolean[group.length];
        for (int i = 0; i < group.length; i++) {
            if (ising.field(i) != 0 && differences[i] == 0) {
                fixed[root(group, i)] = true;
            }
        }
        int count = 0;
        for (int i = 0; i < group.length; i++) {
            group[i] = group[i] != i ? group[group[i]] : fixed[i] ? FIXED : count++;
        }
        return count;
    }

    private Ising contract(Ising ising, int count, double energy) {
        Couplings couplings = ising.couplings();
        Couplings.Builder pairs = Couplings.builder();
        double[] fields = new double[count];
        double movable = 0;
        for (int i = 0; i < group.length; i++) {
            int own = group[i];
            if (own == FIXED) {
                continue;
            }
            double field = ising.field(i) * reference[i];
            for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
                int j = couplings.neighbour(k);
                if (group[j] < own) {
                    double weight = couplings.weight(k) * reference[i] * reference[j];
                    if (group[j] == FIXED) {
                        field += weight;
                        continue;
                    }
                    movable += weight;
                    pairs.add(own, group[j], weight);
                }
            }
            fields[own] += field;
            movable += field;
        }
        return new Ising(fields, pairs.build(count), energy - movable);
    }

    /** A dense model has very many couplings between each two groups, best summed in place and without a branch. */
    private Ising contractInTable(Ising ising, int count, double energy) {
        Couplings couplings = ising.couplings();
        // Column 0 stands for the fixed spins, and so holds the fields.
        double[][] table = new double[count][count + 1];
        for (int i = 0; i < group.length; i++) {
            if (group[i] != FIXED) {
                double[] sums = table[group[i]];
                sums[0] += ising.field(i) * reference[i];
                for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
                    int j = couplings.neighbour(k);
                    sums[group[j] + 1] += couplings.weight(k) * (reference[i] * reference[j]);
                }
            }
        }
        Couplings.Builder pairs = Couplings.builder();
        double[] fields = new double[count];
        double movable = 0;
        for (int own = 0; own < count; own++) {
            fields[own] = table[own][0];
            movable += fields[own];
            for (int other = 0; other < own; other++) {
                pairs.add(own, other, table[own][other + 1]);
                movable += table[own][other + 1];
            }
        }
        return new Ising(fields, pairs.build(count), energy - movable);
    }

    Ising contracted() {
        return contracted;
    }

    /** Returns the state of the contracted model that stands for the first parent. */
    byte[] firstParent() {
        byte[] spins = new byte[contracted.size()];
        Arrays.fill(spins, (byte) 1);
        return spins;
    }

    /** Returns the state of the original model that a contracted state stands for. */
    byte[] expand(byte[] groupSpins) {
        byte[] spins = new byte[group.length];
        for (int i = 0; i < spins.length; i++) {
            spins[i] = group[i] == FIXED ? reference[i] : (byte) (reference[i] * groupSpins[group[i]]);
        }
        return spins;
    }
}
