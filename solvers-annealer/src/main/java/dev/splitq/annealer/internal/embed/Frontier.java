package dev.splitq.annealer.internal.embed;

import dev.splitq.model.Couplings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * The order in which a growing embedding tries its variables: most placed neighbours first, so that cycles close while
 * their ends are near each other, and of those the one reached first. Each variable is tried once.
 */
final class Frontier {
    static final int NONE = -1;

    /** More placed neighbours than this make a variable no more urgent. */
    private static final int MOST_URGENT = 4;

    private final Couplings problem;
    private final int[] placedNeighbours;
    private final boolean[] tried;
    private final List<Queue<Integer>> byUrgency = new ArrayList<>();
    private int firstUntried;

    Frontier(Couplings problem) {
        this.problem = problem;
        placedNeighbours = new int[problem.size()];
        tried = new boolean[problem.size()];
        for (int urgency = 0; urgency < MOST_URGENT; urgency++) {
            byUrgency.add(new ArrayDeque<>());
        }
    }

    /** Returns the next variable, which starts a new patch if none is next to a placed one, or {@link #NONE}. */
    int next() {
        for (int urgency = MOST_URGENT - 1; urgency >= 0; urgency--) {
            Queue<Integer> waiting = byUrgency.get(urgency);
            while (!waiting.isEmpty()) {
                int variable = waiting.remove();
                if (!tried[variable]) {
                    tried[variable] = true;
                    return variable;
                }
            }
        }
        while (firstUntried < tried.length && tried[firstUntried]) {
            firstUntried++;
        }
        if (firstUntried == tried.length) {
            return NONE;
        }
        tried[firstUntried] = true;
        return firstUntried;
    }

    void placed(int variable) {
        for (int k = problem.start(variable); k < problem.end(variable); k++) {
            int neighbour = problem.neighbour(k);
            if (++placedNeighbours[neighbour] <= MOST_URGENT && !tried[neighbour]) {
                byUrgency.get(placedNeighbours[neighbour] - 1).add(neighbour);
            }
        }
    }

    int placedNeighbours(int variable) {
        return placedNeighbours[variable];
    }

    /** Returns how many variables, up to a limit, a patch that starts at this one could reach. */
    int reachableFrom(int start, int limit) {
        boolean[] seen = tried.clone();
        int[] found = new int[limit];
        found[0] = start;
        int count = 1;
        for (int next = 0; next < count && count < limit; next++) {
            for (int k = problem.start(found[next]); k < problem.end(found[next]) && count < limit; k++) {
                if (!seen[problem.neighbour(k)]) {
                    seen[problem.neighbour(k)] = true;
                    found[count++] = problem.neighbour(k);
                }
            }
        }
        return count;
    }
}
