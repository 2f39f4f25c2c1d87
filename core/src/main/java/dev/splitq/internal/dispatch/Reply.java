package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Answer;
import org.jspecify.annotations.Nullable;

/**
 * What came of offering one subproblem to one backend.
 *
 * @param fault why the subproblem needs the fallback, or null if it is answered or the run has stopped
 */
record Reply(Answer answer, @Nullable String fault) {
    static final Reply STOPPED = new Reply(Answer.NONE, null);

    static Reply failed(String fault) {
        return new Reply(Answer.NONE, fault);
    }
}
