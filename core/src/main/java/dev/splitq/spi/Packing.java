package dev.splitq.spi;

import dev.splitq.model.Couplings;

/**
 * The room in one job of a device on which a subproblem's graph, and not only its size, decides what fits. The engine adds
 * blocks until it is full, and then sends them as one batch, in that order. Used by one thread at a time.
 */
public interface Packing {
    /**
     * Takes as many of some variables as fit, as the job's next subproblem.
     *
     * @param candidates the couplings among the variables, of which the first are wanted most
     * @param limit the most to take, which is at most {@link Capabilities#sparseSize()}
     * @return the variables taken, ascending, or none if too few fit to be worth it; a job's first block is never empty
     */
    int[] add(Couplings candidates, int limit);
}
