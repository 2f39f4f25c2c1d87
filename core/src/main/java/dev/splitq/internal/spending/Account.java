package dev.splitq.internal.spending;

import dev.splitq.spi.Metric;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A run's spending at one moment.
 *
 * @param confirmed what is known to have been spent
 * @param atRisk what may be spent beyond that before the account is next saved; a run that dies is charged for it
 */
public record Account(Usage confirmed, Usage atRisk) {
    public static final Account EMPTY = new Account(Usage.NONE, Usage.NONE);

    /** Puts the bills of the backends that keep a journal in place of their own readings, and of all guesses but calls. */
    public Account billed(Map<String, List<Metric>> bills) {
        Usage known = confirmed;
        Usage guessed = atRisk;
        for (Map.Entry<String, List<Metric>> bill : bills.entrySet()) {
            Set<String> names = bill.getValue().stream().map(Metric::name).collect(Collectors.toSet());
            known = known.without(bill.getKey(), names::contains).plus(Usage.charge(bill.getKey(), 0, bill.getValue()));
            guessed = guessed.without(bill.getKey(), name -> !name.equals(Usage.UNCONFIRMED_CALLS));
        }
        return new Account(known, guessed);
    }

    /** Returns the most that can have been spent. */
    public Usage total() {
        return confirmed.plus(atRisk);
    }
}
