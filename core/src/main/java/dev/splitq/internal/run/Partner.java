package dev.splitq.internal.run;

import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Subproblem;
import java.util.List;
import java.util.Optional;

/** A backend that a search calls for particular subproblems, and that is opened at the first of them. Thread-safe. */
public interface Partner {
    /** Returns the checked answer, or nothing if the backend is unusable, does not take the subproblem, or failed. */
    Optional<Answer> solve(Subproblem subproblem);

    /** Returns whether the backend is usable and has a feature. */
    default boolean has(Feature feature) {
        return false;
    }

    /** Returns the partner that gives each subproblem to the first of several that answers it. */
    static Partner firstOf(List<Partner> partners) {
        return subproblem -> {
            Optional<Answer> answer = Optional.empty();
            for (int k = 0; k < partners.size() && answer.isEmpty(); k++) {
                answer = partners.get(k).solve(subproblem);
            }
            return answer;
        };
    }
}
