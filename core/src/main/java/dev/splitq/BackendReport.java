package dev.splitq;

import java.util.Map;

/** What one backend did in a run. Only splitq implements this interface, and later releases may add to it. */
public interface BackendReport {
    String name();

    /** Returns the number of subproblems given to the backend. */
    long calls();

    /** Returns the calls that threw, hung, or gave no usable sample. */
    long failures();

    /** Returns the calls whose best sample beat the subproblem's current values. */
    long improvements();

    /** Returns the calls whose best sample was as good as the current values. */
    long ties();

    /** Returns the calls whose best sample fell short of the current values. */
    long shortfalls();

    /** Returns the calls that the backend took as the fallback of another. */
    long fallbackCalls();

    /** Returns the time spent in its calls, summed over threads. */
    double seconds();

    /** Returns the backend's own figures, such as {@code shots} or {@code qpuSeconds}. */
    Map<String, Double> metrics();
}
