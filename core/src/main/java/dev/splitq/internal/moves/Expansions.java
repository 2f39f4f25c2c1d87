package dev.splitq.internal.moves;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.structure.Group;
import dev.splitq.internal.structure.Structure;
import dev.splitq.model.Couplings;
import java.util.SplittableRandom;

/**
 * Gives a one-hot group a proposed new choice, after the expansion moves of Boykov, Veksler and Zabih. Where that
 * overloads a capacity, another group makes way within the same move. Groups that pay for their neighbours are asked more
 * often, and a neighbour that would be in the way of the new choice gets a move beside it.
 */
final class Expansions implements Proposer {
    private static final int MOST_GROUPS_IN_A_MOVE = 3;
    private static final int TRIES_TO_MAKE_WAY = 4;
    private static final int MOST_DRAWS = 10;

    /** How many groups are looked at for one that pays for a neighbour. */
    private static final int SEARCHED_GROUPS = 128;

    private static final double FOCUSED_SHARE = 0.9;

    private final Structure structure;
    private final int[][] groups;

    Expansions(Structure structure) {
        this.structure = structure;
        this.groups = structure.groups().stream().map(Group::variables).toArray(int[][]::new);
    }

    @Override
    public int count() {
        return groups.length;
    }

    @Override
    public void propose(Draft draft, int stage, SplittableRandom random) {
        boolean coupled = draft.point().program.couplings.pairCount() > 0;
        int group = coupled && random.nextDouble() < FOCUSED_SHARE
                ? burdenedGroup(draft, random)
                : random.nextInt(groups.length);
        int choice = reassign(draft, group, random);
        int neighbour = choice < 0 || !coupled ? -1 : groupInTheWay(draft, choice, random);
        if (neighbour >= 0) {
            reassign(draft, neighbour, random);
        }
    }

    /** Adds a move that gives a group a random new choice, and returns that choice, or -1. */
    private int reassign(Draft draft, int group, SplittableRandom random) {
        int left = chosen(draft, group);
        int taken = -1;
        for (int draws = draws(random); draws > 0; draws--) {
            int member = member(group, -1, random);
            taken = draft.moreFamiliar(taken, member == left ? -1 : member);
        }
        if (draft.flip(left)
                && draft.flip(taken)
                && makeWay(draft, structure.label(left), MOST_GROUPS_IN_A_MOVE - 1, random)) {
            return draft.close() ? taken : -1;
        }
        draft.abandon();
        return -1;
    }

    /** Moves up to {@code links} more groups until the rows fit. The last takes the label that the first has left. */
    private boolean makeWay(Draft draft, int vacated, int links, SplittableRandom random) {
        int row = draft.misfit();
        int size = draft.openSize();
        for (int tries = links == 0 ? 0 : TRIES_TO_MAKE_WAY; row >= 0 && tries > 0; tries--) {
            boolean closing = links == 1 || tries > 1;
            int taken = -1;
            for (int draws = draws(random); draws > 0; draws--) {
                int evicted = draft.counterweight(row, random);
                int group = draft.isFree(evicted) && draft.isSet(evicted) ? structure.groupOf(evicted) : -1;
                int member = group < 0 ? -1 : member(group, closing ? vacated : -1, random);
                taken = draft.moreFamiliar(taken, member == evicted ? -1 : member);
            }
            if (taken >= 0
                    && draft.flip(chosen(draft, structure.groupOf(taken)))
                    && draft.flip(taken)
                    && makeWay(draft, vacated, closing ? 0 : links - 1, random)) {
                return true;
            }
            draft.shrinkTo(size);
        }
        return row < 0;
    }

    /** Under capacities few choices are ever worth making, so of several drawn, the one that was last in use is proposed. */
    private int draws(SplittableRandom random) {
        return structure.capacities().isEmpty() ? 1 : 1 + random.nextInt(MOST_DRAWS);
    }

    /** Returns a group's member with a label, or else a random one. */
    private int member(int group, int label, SplittableRandom random) {
        for (int k = 0; label >= 0 && k < groups[group].length; k++) {
            if (structure.label(groups[group][k]) == label) {
                return groups[group][k];
            }
        }
        return groups[group][random.nextInt(groups[group].length)];
    }

    private int chosen(Draft draft, int group) {
        for (int bit : groups[group]) {
            if (draft.isSet(bit)) {
                return bit;
            }
        }
        return -1;
    }

    private int burdenedGroup(Draft draft, SplittableRandom random) {
        Point point = draft.point();
        int group = random.nextInt(groups.length);
        for (int k = 0; k < SEARCHED_GROUPS; k++, group = group + 1 == groups.length ? 0 : group + 1) {
            int bit = chosen(draft, group);
            if (draft.isFree(bit) && point.gradient[bit] > point.program.model.linear(bit)) {
                break;
            }
        }
        return group;
    }

    /** Returns a group whose present choice is coupled to a bit, or -1. */
    private int groupInTheWay(Draft draft, int bit, SplittableRandom random) {
        Couplings couplings = draft.point().program.couplings;
        int degree = couplings.degree(bit);
        int offset = degree == 0 ? 0 : random.nextInt(degree);
        for (int k = 0; k < degree; k++) {
            int other = couplings.neighbour(couplings.start(bit) + (offset + k) % degree);
            if (draft.isSet(other) && draft.isFree(other)) {
                return structure.groupOf(other);
            }
        }
        return -1;
    }
}
