package dev.splitq.annealer.internal.backend;

import dev.splitq.annealer.internal.embed.Packer;
import dev.splitq.annealer.internal.sapi.Qpu;
import dev.splitq.annealer.internal.sapi.Transport;
import dev.splitq.spi.BackendException;

/**
 * One working graph of a solver, with the embeddings that were found on it.
 *
 * @param service tells the solver's endpoint from others
 */
record Chip(int service, Qpu qpu, Packer packer) {
    static Chip of(Transport transport, Qpu qpu, Tuning tuning) {
        Packer packer = new Packer(qpu.graph(), tuning.copies());
        if (packer.capacity() == 0) {
            throw new BackendException("the chip has no working qubit");
        }
        return new Chip(transport.endpoint().toString().hashCode(), qpu, packer);
    }
}
