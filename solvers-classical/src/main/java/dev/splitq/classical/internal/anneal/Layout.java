package dev.splitq.classical.internal.anneal;

import dev.splitq.model.Ising;

/** A model arranged for one kind of kernel. Immutable, so that calls on the same model can share it. */
interface Layout {
    Replicas replicas(long seed, Kernels kernels);

    /** Picks the narrowest lanes that hold the model exactly, or cached fields if it is large and dense. */
    static Layout of(Ising ising, Schedule schedule) {
        if (DenseLayout.suits(ising)) {
            return new DenseLayout(ising);
        }
        return PackedLayout.of(ising, schedule.hottest()).orElseGet(() -> new FloatLayout(ising));
    }
}
