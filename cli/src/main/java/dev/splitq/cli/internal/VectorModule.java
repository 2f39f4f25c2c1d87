package dev.splitq.cli.internal;

/**
 * Switches the Vector API on from inside the JVM. {@code --add-modules} does the same, but prints a warning that no
 * option silences, and slows the start by giving up the JDK's archived module graph.
 */
final class VectorModule {
    private VectorModule() {}

    /** Uses the JDK's own way of loading a module late, which the jar's manifest exports to us. */
    static void load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException e) {
            // The backends then run their scalar kernels, and tell the user which option to add.
        }
    }
}
