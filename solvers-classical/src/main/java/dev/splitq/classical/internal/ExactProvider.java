package dev.splitq.classical.internal;

import dev.splitq.classical.internal.exact.ExactIsing;
import dev.splitq.classical.internal.general.GeneralSolver;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;

/** The backend {@code exact}. */
public final class ExactProvider implements BackendProvider {
    private static final int PREFERRED_SIZE = 20;

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "proven optima of small or sparse blocks, by variable elimination or branch and bound";
    }

    @Override
    public Backend open(BackendContext context) {
        return new Exact(Capabilities.ofSize(ExactIsing.MAX_SIZE)
                .withPreferredSize(PREFERRED_SIZE)
                .withConcurrency(context.threads())
                .with(Feature.PROOFS, Feature.CONSTRAINTS, Feature.QUADRATIC_CONSTRAINTS, Feature.INTEGERS));
    }

    private record Exact(Capabilities capabilities) implements Backend {
        @Override
        public Samples sample(Subproblem subproblem) {
            return subproblem.isIsing() ? ExactIsing.solve(subproblem) : GeneralSolver.exact(subproblem);
        }

        @Override
        public boolean accepts(Subproblem subproblem) {
            return subproblem.isIsing() || GeneralSolver.isSearchable(subproblem.model());
        }
    }
}
