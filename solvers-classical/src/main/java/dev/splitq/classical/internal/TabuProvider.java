package dev.splitq.classical.internal;

import dev.splitq.classical.internal.general.GeneralSolver;
import dev.splitq.classical.internal.structured.StructuredSolver;
import dev.splitq.classical.internal.tabu.IsingTabu;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;

/** The backend {@code tabu}. */
public final class TabuProvider implements BackendProvider {
    private static final int MAX_SIZE = 10_000_000;
    private static final int PREFERRED_SIZE = 20_000;

    @Override
    public String name() {
        return "tabu";
    }

    @Override
    public String description() {
        return "tabu search with restarts, strongest on dense models";
    }

    @Override
    public Backend open(BackendContext context) {
        return new Tabu(
                Capabilities.ofSize(MAX_SIZE)
                        .withPreferredSize(PREFERRED_SIZE)
                        .withConcurrency(context.threads())
                        .with(Feature.EFFORT, Feature.CONSTRAINTS, Feature.QUADRATIC_CONSTRAINTS, Feature.INTEGERS),
                new StructuredSolver());
    }

    private record Tabu(Capabilities capabilities, StructuredSolver structured) implements Backend {
        @Override
        public Samples sample(Subproblem subproblem) {
            return subproblem.isIsing()
                    ? IsingTabu.solve(subproblem)
                    : structured.sample(subproblem).orElseGet(() -> GeneralSolver.tabu(subproblem));
        }
    }
}
