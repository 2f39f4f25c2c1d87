package dev.splitq.internal.moves;

import java.util.SplittableRandom;

/**
 * Flips a bit, and with it as few others as its rows call for. Under a cardinality or a capacity that exchanges a chosen
 * variable for an unchosen one (Kernighan and Lin), and among conflicts a variable displaces those in its way.
 */
final class Exchanges implements Proposer {
    private static final int MOST_FLIPS = 3;

    /** A move that needs the most flips is rarely good, so only one in this many is kept. */
    private static final int LONG_MOVE_ODDS = 4;

    private final int[] bits;

    Exchanges(int[] bits) {
        this.bits = bits;
    }

    @Override
    public int count() {
        return bits.length;
    }

    @Override
    public void propose(Draft draft, int stage, SplittableRandom random) {
        int most = random.nextInt(LONG_MOVE_ODDS) == 0 ? MOST_FLIPS : MOST_FLIPS - 1;
        boolean going = draft.flip(bits[random.nextInt(bits.length)]);
        for (int row = draft.misfit(); going && row >= 0 && draft.openSize() < most; row = draft.misfit()) {
            going = draft.flip(draft.counterweight(row, random));
        }
        draft.close();
    }
}
