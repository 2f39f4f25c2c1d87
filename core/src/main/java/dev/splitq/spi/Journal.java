package dev.splitq.spi;

import java.util.List;

/**
 * Where a backend records paid work before it leaves, so that a run that is killed can {@linkplain Backend#collect
 * collect} it when it resumes. Thread-safe.
 *
 * <p>In the checkpoint and the result, the sums of the bills replace the backend's own metrics of the same names. A job
 * that is never settled counts at its estimate.
 */
public interface Journal {
    /**
     * Records a job that is about to be submitted, and returns when that is on disk.
     *
     * @param label unique for all time, and known to the service
     * @param note whatever reading the answer will need. It is stored, so it must hold no secret.
     * @param subproblems those of the current call that the job answers
     * @param estimate the totals that the job is expected to add to
     */
    void submitting(String label, byte[] note, List<Subproblem> subproblems, List<Metric> estimate);

    /** Records what a job really cost, which is nothing if it never arrived. Only the first bill of a label counts. */
    void settle(String label, List<Metric> bill);

    /** Returns the journal of a run without a checkpoint, which records nothing. */
    static Journal none() {
        return new Journal() {
            @Override
            public void submitting(String label, byte[] note, List<Subproblem> subproblems, List<Metric> estimate) {}

            @Override
            public void settle(String label, List<Metric> bill) {}
        };
    }
}
