package dev.splitq.internal.run;

import java.util.List;

/** One method applied to one {@link Run}. It offers each good solution to the run's incumbent as it goes. */
public interface Search {
    /** How a search ended. */
    enum Verdict {
        /** It was stopped, or it stopped improving. */
        UNPROVEN,
        /** The incumbent is proven optimal. */
        OPTIMAL,
        /** The model is proven to have no feasible point. */
        INFEASIBLE
    }

    /** Searches, beginning with {@link Settings#starts()}, until the run stops or there is nothing more to gain. */
    Verdict search();

    /**
     * Returns the solutions from which a later run could go on, best first and in model order. Any thread may ask at
     * any time. The list may compute each element when it is read.
     */
    List<double[]> population();

    /** Returns the number of variables that presolve removed. */
    default int presolveRemoved() {
        return 0;
    }
}
