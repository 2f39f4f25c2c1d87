package dev.splitq.internal.program;

import dev.splitq.Splitq;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A backend for tests that tries every point, and keeps the subproblems that it was given. */
public final class Enumerator implements BackendProvider, Backend {
    private final Capabilities capabilities;
    private final Queue<Subproblem> seen = new ConcurrentLinkedQueue<>();

    /** Creates one that takes rows and integers as they are, or else only Ising models. */
    public Enumerator(boolean general, int batchSize) {
        Capabilities ising = Capabilities.ofSize(14)
                .withConcurrency(2)
                .withBatchSize(batchSize)
                .with(Feature.PROOFS);
        capabilities = general ? ising.with(Feature.CONSTRAINTS, Feature.INTEGERS) : ising;
    }

    /** Starts a solver that uses this backend alone. */
    public Splitq.Builder solver() {
        return Splitq.builder().provider(this).backend(name()).fallback("none");
    }

    public List<Subproblem> seen() {
        return List.copyOf(seen);
    }

    @Override
    public String name() {
        return "enumerator";
    }

    @Override
    public String description() {
        return "Tries every point.";
    }

    @Override
    public Backend open(BackendContext context) {
        return this;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public Samples sample(Subproblem subproblem) {
        seen.add(subproblem);
        return SmallModels.optimum(subproblem.model())
                .map(best -> Samples.ofValues(List.of(best)).withProof(Samples.Proof.OPTIMAL))
                .orElse(Samples.ofValues(List.of()).withProof(Samples.Proof.INFEASIBLE));
    }
}
