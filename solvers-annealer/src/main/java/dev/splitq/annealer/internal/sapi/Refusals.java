package dev.splitq.annealer.internal.sapi;

import java.util.Set;
import java.util.regex.Pattern;

/** Tells a used-up quota or a refused permission from faults that pass. */
final class Refusals {
    private static final Set<Integer> FORBIDDEN = Set.of(401, 402, 403);

    /** The service documents no code for a quota, so its words count too, whatever code they come with. */
    private static final Pattern QUOTA = Pattern.compile(
            "quota|insufficient remaining|solver access time|permission|access denied|not authori[sz]ed",
            Pattern.CASE_INSENSITIVE);

    private Refusals() {}

    static boolean endsAccess(int code, String message) {
        return FORBIDDEN.contains(code) || (code < 500 && QUOTA.matcher(message).find());
    }
}
