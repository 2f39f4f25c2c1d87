package dev.splitq.internal.moves;

import dev.splitq.internal.structure.Permutation;
import java.util.SplittableRandom;

/**
 * Swaps two items of a permutation, or turns a cycle of three, after the Q-Match of Seelbach Benkner and others. Where
 * positions outnumber the items, an item may also move to an empty one.
 */
final class Swaps implements Proposer {
    /** A cycle is rarely better than its swaps, but it gets round forbidden places and side constraints. */
    private static final int CYCLE_ODDS = 16;

    /** How far along the positions a move looks for one that no other move has taken. */
    private static final int SEARCHED_POSITIONS = 8;

    private final Permutation permutation;

    Swaps(Permutation permutation) {
        this.permutation = permutation;
    }

    @Override
    public int count() {
        return permutation.items();
    }

    @Override
    public void propose(Draft draft, int stage, SplittableRandom random) {
        int length = random.nextInt(CYCLE_ODDS) == 0 ? 3 : 2;
        int first = freePosition(draft, random);
        int from = first;
        boolean possible = true;
        for (int link = 1; link <= length && possible; link++) {
            int item = itemAt(draft, from);
            possible = item < 0 || draft.flip(permutation.variable(item, from));
            int to = link == length ? first : freePosition(draft, random);
            possible &= item < 0 || draft.flip(permutation.variable(item, to));
            from = to;
        }
        if (possible) {
            draft.close();
        }
        draft.abandon();
    }

    private int freePosition(Draft draft, SplittableRandom random) {
        int position = random.nextInt(permutation.positions());
        for (int tries = SEARCHED_POSITIONS; tries > 0; tries--) {
            int item = itemAt(draft, position);
            if (item < 0 || draft.isFree(permutation.variable(item, position))) {
                break;
            }
            position = random.nextInt(permutation.positions());
        }
        return position;
    }

    private int itemAt(Draft draft, int position) {
        for (int item = 0; item < permutation.items(); item++) {
            int bit = permutation.variable(item, position);
            if (bit >= 0 && draft.isSet(bit)) {
                return item;
            }
        }
        return -1;
    }
}
