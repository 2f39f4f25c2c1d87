package dev.splitq.cli.internal.command;

import dev.splitq.Result;
import dev.splitq.StopReason;

/** The process's exit codes, on which scripts rely. */
public final class ExitCode {
    public static final int OK = 0;
    public static final int FAULT = 1;
    public static final int BAD_INPUT = 2;
    public static final int NOT_FEASIBLE = 3;
    public static final int BACKEND_FAILED = 4;

    private ExitCode() {}

    public static int of(Result result) {
        if (result.stopReason() == StopReason.BACKEND_FAILURE) {
            return BACKEND_FAILED;
        }
        return result.status().isFeasible() ? OK : NOT_FEASIBLE;
    }
}
