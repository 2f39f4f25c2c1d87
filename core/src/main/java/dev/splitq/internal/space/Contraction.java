package dev.splitq.internal.space;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.subproblem.Substitution;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The genetic renormalisation of Houdayer and Martin. Neighbours that depart from the first parent in the same other
 * parents join one group, and each group becomes one variable that changes them all. Every parent is a point of the
 * contracted model, at the same cost. Time is O(parents * variables + terms).
 */
public final class Contraction {
    public static final int MOST_PARENTS = 8;

    private static final int FIXED = -1;

    /** From this many couplings for each pair of groups, a table is quicker than a list. */
    private static final int COUPLINGS_PER_CELL = 16;

    private final int[] group;
    private final int count;

    /** Numbers the trees of a forest whose links point to lower indices. A tree with a {@code held} member stays as it is. */
    private Contraction(int[] forest, IntPredicate held) {
        group = forest;
        boolean[] fixed = new boolean[group.length];
        for (int i = 0; i < group.length; i++) {
            if (held.test(i)) {
                fixed[root(group, i)] = true;
            }
        }
        int groups = 0;
        for (int i = 0; i < group.length; i++) {
            group[i] = group[i] != i ? group[group[i]] : fixed[i] ? FIXED : groups++;
        }
        count = groups;
    }

    /** Groups spins. A field is a coupling to a fixed spin, so a group with one that is the same in all parents is held. */
    static Contraction ofSpins(Ising ising, List<Candidate<byte[]>> parents) {
        byte[] first = parents.get(0).values();
        int[] differences = new int[first.length];
        for (int p = 1; p < parents.size(); p++) {
            byte[] other = parents.get(p).values();
            for (int i = 0; i < first.length; i++) {
                differences[i] |= ((first[i] ^ other[i]) >>> 31) << p;
            }
        }
        return new Contraction(
                joinAlike(ising.couplings(), differences, parents.size()),
                i -> differences[i] == 0 && ising.field(i) != 0);
    }

    /**
     * Groups a program's variables, along short rows too. Between two parents a one-hot row then cancels out altogether.
     * A variable with one value among the parents, or more than two, is held.
     *
     * @param second gets each variable's other value
     */
    static Contraction ofValues(Program program, List<Candidate<double[]>> parents, double[] second) {
        int[] differences = new int[program.size];
        Arrays.setAll(differences, i -> pattern(i, parents, second));
        int[] link = joinAlike(program.couplings, differences, parents.size());
        int[] earlier = new int[1 << parents.size()];
        double longestLocalRow = Math.max(4, 2 * Math.sqrt(program.size));
        for (int r = 0; r < program.rows.length; r++) {
            if (program.rowStarts[r + 1] - program.rowStarts[r] <= longestLocalRow) {
                Arrays.fill(earlier, -1);
                for (int k = program.rowStarts[r]; k < program.rowStarts[r + 1]; k++) {
                    int i = program.entryVariable[program.rowEntries[k]];
                    int own = root(link, i);
                    int other = earlier[differences[i]] < 0 ? own : root(link, earlier[differences[i]]);
                    link[Math.max(own, other)] = Math.min(own, other);
                    earlier[differences[i]] = i;
                }
            }
        }
        return new Contraction(link, i -> differences[i] == 0);
    }

    private static int pattern(int i, List<Candidate<double[]>> parents, double[] second) {
        int pattern = 0;
        for (int p = 1; p < parents.size(); p++) {
            double value = parents.get(p).values()[i];
            if (value != parents.get(0).values()[i]) {
                if (pattern != 0 && value != second[i]) {
                    return 0;
                }
                second[i] = value;
                pattern |= 1 << p;
            }
        }
        return pattern;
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

    /** Returns the number of groups that can change. */
    int size() {
        return count;
    }

    /** Returns the model of a spin for each group, where +1 keeps the first parent's values and -1 flips them all. */
    Ising contract(Ising ising, Candidate<byte[]> first) {
        boolean fewGroups =
                (long) COUPLINGS_PER_CELL * count * count <= ising.couplings().pairCount();
        return fewGroups
                ? contractInTable(ising, first.values(), first.cost())
                : contractInList(ising, first.values(), first.cost());
    }

    private Ising contractInList(Ising ising, byte[] reference, double energy) {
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
    private Ising contractInTable(Ising ising, byte[] reference, double energy) {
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

    /** Returns the state of the original model that a contracted state stands for. */
    byte[] expand(byte[] reference, byte[] groupSpins) {
        byte[] spins = new byte[group.length];
        for (int i = 0; i < spins.length; i++) {
            spins[i] = group[i] == FIXED ? reference[i] : (byte) (reference[i] * groupSpins[group[i]]);
        }
        return spins;
    }

    /** Returns the model of a binary for each group, where 1 takes the second values. Its rows are the program's. */
    Model contract(Program program, double[] first, double[] second) {
        int[] members =
                IntStream.range(0, group.length).filter(i -> group[i] != FIXED).toArray();
        Substitution substitution = new Substitution(program, members.length);
        IntStream.range(0, count).forEach(g -> substitution.declare(VarType.BINARY, 0, 1));
        for (int i : members) {
            substitution.map(i, group[i], first[i], second[i] - first[i]);
        }
        return substitution.apply(first);
    }

    /** Returns the values that take the second ones in the chosen groups. */
    double[] expand(double[] first, double[] second, IntPredicate chosen) {
        double[] values = new double[group.length];
        Arrays.setAll(values, i -> group[i] != FIXED && chosen.test(group[i]) ? second[i] : first[i]);
        return values;
    }
}
