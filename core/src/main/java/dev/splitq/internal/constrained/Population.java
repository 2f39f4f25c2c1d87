package dev.splitq.internal.constrained;

import java.util.ArrayList;
import java.util.List;

/** The best solutions so far, no two of the same value. One thread changes it, and any may read it. */
final class Population {
    private final int capacity;
    private volatile List<Solution> members = List.of();

    Population(int capacity) {
        this.capacity = capacity;
    }

    /** Returns the members, best first. */
    List<Solution> members() {
        return members;
    }

    Solution best() {
        return members.get(0);
    }

    /** Adds a solution, in place of the worst if there is no room, and of any member that it ties with. */
    void add(Solution solution) {
        List<Solution> next = new ArrayList<>(members);
        next.removeIf(member -> !member.beats(solution) && !solution.beats(member));
        next.add(solution);
        next.sort(Solution.BEST_FIRST);
        members = List.copyOf(next.subList(0, Math.min(capacity, next.size())));
    }

    /** Puts a solution in its ancestor's place, so that one line of descent cannot fill the population. */
    void succeed(Solution ancestor, Solution heir) {
        if (!ancestor.beats(heir)) {
            add(heir);
            if (heir.beats(ancestor)) {
                members = members.stream()
                        .filter(member -> !member.equals(ancestor))
                        .toList();
            }
        }
    }
}
