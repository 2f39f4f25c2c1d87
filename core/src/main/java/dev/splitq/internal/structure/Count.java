package dev.splitq.internal.structure;

import java.util.ArrayList;
import java.util.List;

/** What some rows say about how many of the same bits are set. The analysis tightens it, and then gives it a role. */
final class Count {
    /** In ascending order. */
    final int[] bits;

    final List<Integer> rows = new ArrayList<>(1);
    int min;
    int max;
    Role role = Role.CARDINALITY;

    Count(int[] bits) {
        this.bits = bits;
        max = bits.length;
    }

    void tighten(int atLeast, int atMost) {
        min = Math.max(min, atLeast);
        max = Math.min(max, atMost);
    }

    boolean isOneHot() {
        return min == 1 && max == 1;
    }

    boolean isAtMostOne() {
        return min == 0 && max == 1;
    }

    boolean isUnclaimed() {
        return role == Role.CARDINALITY;
    }
}
