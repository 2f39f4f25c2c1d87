package dev.splitq.internal.io.mps;

import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Picks the first of the named sets in RHS, RANGES and BOUNDS. Each further set states another variant of the model. */
final class MpsSets {
    private static final int MOST_NOTICES = 5;

    private final Text text;
    private final Map<String, String> firstBySection = new HashMap<>();
    private final Set<String> noticed = new HashSet<>();

    MpsSets(Text text) {
        this.text = text;
    }

    boolean isFirst(String section, String set) {
        String first = firstBySection.computeIfAbsent(section, unseen -> set);
        if (!first.equals(set) && noticed.size() < MOST_NOTICES && noticed.add(section + " " + set)) {
            text.notice(section + " has several sets: the first, " + FileException.quote(first) + ", is read, and "
                    + FileException.quote(set) + (noticed.size() < MOST_NOTICES ? " is" : " and any others are")
                    + " ignored");
        }
        return first.equals(set);
    }
}
