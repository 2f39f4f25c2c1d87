package dev.splitq.classical.internal.vector;

/** Tells whether vector kernels can run. */
public final class VectorApi {
    private VectorApi() {}

    /** Returns whether the JVM was started with the Vector API. */
    public static boolean isPresent() {
        // The command line loads the module late, so the boot layer does not list it.
        try {
            return Class.forName("jdk.incubator.vector.Vector", false, null) != null;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }
}
