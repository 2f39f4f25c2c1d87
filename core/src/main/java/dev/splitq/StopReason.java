package dev.splitq;

/** Why a run ended. Later releases may add reasons. */
public enum StopReason {
    /** Optimality or infeasibility was proven. */
    PROVEN,
    /** The search stopped improving. */
    CONVERGED,
    TIME_LIMIT,
    ROUNDS,
    MAX_CALLS,
    TARGET,
    /** A backend's spending cap, such as its QPU time, was used up. */
    BACKEND_CAP,
    /** A backend failed and no fallback was allowed. */
    BACKEND_FAILURE,
    INTERRUPTED,
    /** The gap to the bound is as small as was asked for. */
    GAP
}
