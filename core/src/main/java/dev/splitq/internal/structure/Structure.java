package dev.splitq.internal.structure;

import dev.splitq.Finding;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.List;

/**
 * What the {@link Analysis} found in one model. Immutable.
 *
 * <p>It speaks of <em>bits</em>: variables with two values, such as binaries and spins, which are <em>set</em> at their
 * upper one. Fixed variables are constants, and are in no part. Groups and permutations share no bit, while the other parts
 * may overlap them and each other. Every part holds at every feasible point, and a point within its bounds that keeps all
 * parts and the {@linkplain Role#SIDE side constraints} is feasible.
 */
public final class Structure {
    /** The structure of a model that was not analysed: no parts, and every row a side constraint. */
    public static final Structure NONE = new Structure(
            new Parts(List.of(), List.of(), List.of(), List.of(), Conflicts.NONE),
            Model.builder().build(),
            new Role[0],
            new int[0],
            new int[0],
            false);

    record Parts(
            List<Group> groups,
            List<Permutation> permutations,
            List<Cardinality> cardinalities,
            List<Capacity> capacities,
            Conflicts conflicts) {}

    private final Parts parts;
    private final Model model;
    private final Role[] roles;
    private final int[] groupOf;
    private final int[] labels;
    private final boolean cut;
    private final boolean explained;

    Structure(Parts parts, Model model, Role[] roles, int[] groupOf, int[] labels, boolean cut) {
        this.parts = parts;
        this.model = model;
        this.roles = roles;
        this.groupOf = groupOf;
        this.labels = labels;
        this.cut = cut;
        explained = !Arrays.asList(roles).contains(Role.SIDE);
    }

    /** Returns disjoint one-hot groups. A one-hot row that crosses them is among the cardinalities. */
    public List<Group> groups() {
        return parts.groups;
    }

    /** Returns the index of a variable's group, or -1. */
    public int groupOf(int variable) {
        return variable < groupOf.length ? groupOf[variable] : -1;
    }

    /**
     * Returns which colour, agent or machine a group's member stands for, counted from 0. It is -1 for all variables unless
     * products and rows join only members with the same label. No group has a label twice.
     */
    public int label(int variable) {
        return variable < labels.length ? labels[variable] : -1;
    }

    public List<Permutation> permutations() {
        return parts.permutations;
    }

    public List<Cardinality> cardinalities() {
        return parts.cardinalities;
    }

    public List<Capacity> capacities() {
        return parts.capacities;
    }

    /** Returns the conflicts, without those that a group or a permutation already rules out. */
    public Conflicts conflicts() {
        return parts.conflicts;
    }

    /** Returns whether there is one cardinality, and the cost is the weight of a graph's edges across its two sides. */
    public boolean splitsGraph() {
        return cut;
    }

    /** Returns what stands for one of the model's constraints. */
    public Role role(int row) {
        return row < roles.length ? roles[row] : Role.SIDE;
    }

    /** Returns whether the parts stand for every row. */
    public boolean explainsAllRows() {
        return !equals(NONE) && explained;
    }

    /**
     * Returns whether a feasible point can be written down without search, so that any difficulty lies in the objective.
     * That is so if every row is explained, and no part that demands set bits shares one with
     * another part. It takes time linear in the rows.
     */
    public boolean hasEasyRows() {
        if (!explainsAllRows()) {
            return false;
        }
        int[] uses = new int[groupOf.length];
        boolean[] demanded = new boolean[groupOf.length];
        groups().forEach(group -> use(group.bits, true, uses, demanded));
        permutations().forEach(permutation -> use(permutation.variables(), true, uses, demanded));
        cardinalities().forEach(count -> use(count.bits, count.min() > 0, uses, demanded));
        capacities().forEach(capacity -> use(capacity.bits, capacity.lower() > 0, uses, demanded));
        conflicts().sets.forEach(set -> use(set, false, uses, demanded));
        for (int v = 0; v < uses.length; v++) {
            if (demanded[v] && uses[v] > 1) {
                return false;
            }
        }
        // Meeting a weighted equality is the subset sum problem.
        return capacities().stream().noneMatch(capacity -> capacity.lower() == capacity.upper());
    }

    private static void use(int[] bits, boolean demands, int[] uses, boolean[] demanded) {
        for (int bit : bits) {
            uses[bit]++;
            demanded[bit] |= demands;
        }
    }

    /** Returns what was found, in a user's words, with the variables that side constraints define. Each call works it out anew, in time linear in the rows. */
    public List<Finding> findings() {
        return equals(NONE) ? List.of() : Findings.of(this, model);
    }
}
