package dev.splitq.cli.internal;

import dev.splitq.Result;
import dev.splitq.StopReason;

/** The process's exit codes, on which scripts rely. */
final class ExitCode {
    static final int OK = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_FEASIBLE = 3;
    static final int BACKEND_FAILED = 4;

    private ExitCode() {}

    static int of(Result result) {
        if (result.stopReason() == StopReason.BACKEND_FAILURE) {
            return BACKEND_FAILED;
        }
        return result.status().isFeasible() ? OK : NOT_FEASIBLE;
    }
}
