package dev.splitq.internal.spending;

/**
 * A run's spending at one moment.
 *
 * @param confirmed what is known to have been spent
 * @param atRisk what may be spent beyond that before the account is next saved; a run that dies is charged for it
 */
public record Account(Usage confirmed, Usage atRisk) {
    public static final Account EMPTY = new Account(Usage.NONE, Usage.NONE);

    /** Returns the most that can have been spent. */
    public Usage total() {
        return confirmed.plus(atRisk);
    }
}
