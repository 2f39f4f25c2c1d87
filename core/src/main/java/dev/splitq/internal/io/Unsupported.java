package dev.splitq.internal.io;

/** The wording of refusals that several formats share. */
public final class Unsupported {
    private Unsupported() {}

    public static String quadratic(String constraint) {
        return "constraint " + constraint + " is quadratic, and quadratic constraints are not supported";
    }
}
