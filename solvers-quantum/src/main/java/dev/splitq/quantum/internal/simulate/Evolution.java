package dev.splitq.quantum.internal.simulate;

/** One circuit on its way through the fast simulator. */
interface Evolution {
    /** From this size on, a pass over the state is worth sharing among threads. */
    int PARALLEL_QUBITS = 18;

    /** How many tasks a shared pass is cut into. */
    int SLICES = 16;

    void start();

    /** Applies the next layer. */
    void layer(int layer);

    /** Converts gamma to what {@link Kernels#phase} takes for {@code exp(-i gamma cost)}. */
    static float turns(double gamma) {
        return (float) (-gamma / (2 * Math.PI));
    }
}
