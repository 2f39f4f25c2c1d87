package dev.splitq.internal.spending;

import dev.splitq.internal.dispatch.Tally;

/**
 * Has calls recorded before they are made, so that a run that is killed has never made more than its checkpoint says.
 * One record covers a lease of calls, which is sized to last a tenth of a second, or 20 times as long as saving
 * takes if that is longer. Thread-safe.
 */
public final class CallLease {
    private static final long SHORTEST_NANOS = 100_000_000;

    /** The share of a cap that is at risk while no call has been answered, and so no price is known. */
    private static final double BLIND_STAKE = 0.25;

    private final Allowance allowance;
    private final Usage earlier;
    private volatile long promised;
    private volatile long recorded;
    private long length = 1;
    private long aimNanos = SHORTEST_NANOS;
    private long renewedAt = System.nanoTime() - SHORTEST_NANOS;

    /**
     * Creates a lease that covers no call yet.
     *
     * @param earlier what earlier invocations spent, which tells the price of a call until this one has its own figures
     */
    public CallLease(Allowance allowance, Usage earlier) {
        this.allowance = allowance;
        this.earlier = earlier;
    }

    /** Returns once the call with this number, counted from 1, is on record. {@code save} stores the {@link #account}. */
    public void cover(long call, Runnable save) {
        if (call > recorded) {
            renew(call, save);
        }
    }

    private synchronized void renew(long call, Runnable save) {
        if (call > recorded) {
            long began = System.nanoTime();
            double pace = (double) aimNanos / Math.max(1, began - renewedAt);
            length = Math.max(1, (long) (length * Math.min(4, pace)));
            promised = Math.min(allowance.calls().orElse(Long.MAX_VALUE), call - 1 + length);
            save.run();
            recorded = promised;
            renewedAt = System.nanoTime();
            aimNanos = Math.max(SHORTEST_NANOS, 20 * (renewedAt - began));
        }
    }

    /** Adds to confirmed usage the rest of the lease, and the mean QPU time for each call that has no answer yet. */
    public Account account(Usage confirmed) {
        long unmade = Math.max(0, promised - confirmed.calls());
        long failed = confirmed.tallies().stream().mapToLong(Tally::failures).sum();
        long unanswered = confirmed.calls() + unmade - confirmed.answered(backend -> true) - failed;
        Usage atRisk = Usage.unconfirmedCalls(allowance.firstBackend(), unmade);
        Usage history = earlier.plus(confirmed);
        for (Cap cap : allowance.caps()) {
            double paid = history.reading(cap.backend(), cap.metric())
                    - history.reading(cap.backend(), Usage.unconfirmedName(cap.metric()));
            long answered = history.answered(cap.backend()::equals);
            double left = cap.amount() - confirmed.reading(cap.backend(), cap.metric());
            double stake = answered > 0 ? unanswered * (paid / answered) : Math.min(1, unanswered) * BLIND_STAKE * left;
            atRisk = atRisk.plus(Usage.unconfirmed(cap.backend(), cap.metric(), Math.min(left, stake)));
        }
        return new Account(confirmed, atRisk);
    }
}
