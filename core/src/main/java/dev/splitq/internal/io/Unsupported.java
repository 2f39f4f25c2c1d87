package dev.splitq.internal.io;

/** The wording of refusals that several formats share. */
public final class Unsupported {
    private Unsupported() {}

    /** Refuses a special ordered set of a type such as S2. */
    public static String orderedSet(String name, String type) {
        return "the set " + FileException.quote(name) + " is SOS" + type.substring(1)
                + ", and only SOS1 is reformulated; state it with a binary for each segment";
    }

    /** Refuses a feature that has no equivalent among linear and quadratic rows. */
    public static String feature(String things, String where) {
        return things + " are not supported, found at " + FileException.quote(where)
                + "; a model has one quadratic objective, and linear, quadratic, indicator and SOS1 constraints";
    }
}
