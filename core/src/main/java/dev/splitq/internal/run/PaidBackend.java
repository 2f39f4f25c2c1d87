package dev.splitq.internal.run;

import dev.splitq.spi.Cost;
import dev.splitq.spi.Packing;
import dev.splitq.spi.Subproblem;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The run's one backend as a search sees it, if that declares a cost. Thread-safe. */
public interface PaidBackend {
    /**
     * What a job of an earlier invocation gave for one subproblem.
     *
     * @param origin what the search had noted about the subproblem
     * @param grader checks the samples against the subproblem, once the search has posed it again
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Collected(byte[] origin, Function<Subproblem, Answer> grader) {}

    Cost cost();

    /** Returns the most variables in a subproblem of a {@link Packing}. */
    int blockLimit();

    /** Returns whether the backend lays jobs out itself, so that a graph decides what fits. */
    boolean packs();

    /** Starts to fill a job. */
    Packing newPacking();

    /** Returns how many jobs it takes at once. */
    int slots();

    /** Returns this invocation's cap in the unit of the cost, which may be infinite. */
    double cap();

    /** Tells the user that the cap ends the run. */
    void announceCap();

    /** Returns what this invocation has been billed. Jobs in flight may not count yet. */
    double spent();

    /** Sends subproblems that a packing took as one job, and answers in their order. */
    List<Answer> solve(List<Subproblem> job);

    /** Reports the longest series of jobs of which each was built on the answer to the one before. */
    void countRoundTrips(long series);

    /** Keeps a subproblem's answer on record for a resumed run, with where it belongs, until it is {@link #merged}. */
    void track(Subproblem subproblem, Supplier<byte[]> origin);

    void merged(Subproblem subproblem);

    /** Returns the answers that were paid for but not used before the run was last killed. */
    List<Collected> collected();
}
