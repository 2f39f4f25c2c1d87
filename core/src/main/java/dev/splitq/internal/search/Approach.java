package dev.splitq.internal.search;

import dev.splitq.internal.space.Space;
import dev.splitq.internal.space.SpinSpace;

/** How a neighbourhood's searches grow from one level to the next. */
public enum Approach {
    /** Many quick searches, recombined at once. It pays where couplings are local, as every region has its own best parent. */
    WIDE,
    /** Single searches that double in length, up to a small share of the time. It pays where rows keep a search in one valley. */
    RESTARTS,
    /** Ever longer searches. It pays without locality, where unrelated good solutions have little in common. */
    DEEP;

    /** Each level of deep search is this many times as long as the last. */
    static final int DEEPENING = 3;

    private static final int HIGHEST_LEVEL = 25;
    private static final int WIDE_SAMPLES = 64;
    private static final int DEEP_SAMPLES = 4;
    private static final int WIDE_PASSES = 5;
    private static final int MOST_WIDE_SEARCHES = 8;

    /** Returns this approach's batch at a level, counted from 0. */
    Batch batch(int level, Space<?> space) {
        int capped = Math.min(level, HIGHEST_LEVEL);
        double quick = space.efforts().quick();
        return switch (this) {
            case DEEP ->
                new Batch(
                        1,
                        space instanceof SpinSpace && space.fitsWhole() ? DEEP_SAMPLES : 1,
                        Math.round(quick * Math.pow(DEEPENING, capped)));
            case RESTARTS -> new Batch(1, 1, Math.round(quick) << capped);
            case WIDE ->
                space.fitsWhole()
                        ? new Batch(1, WIDE_SAMPLES, Math.round(quick * Math.sqrt(level + 1)))
                        : new Batch(
                                Math.min(MOST_WIDE_SEARCHES, 2 << capped),
                                1,
                                Math.round(WIDE_PASSES * Math.sqrt(level + 1)));
        };
    }
}
