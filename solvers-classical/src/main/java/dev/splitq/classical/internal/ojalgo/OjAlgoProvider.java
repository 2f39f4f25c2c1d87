package dev.splitq.classical.internal.ojalgo;

import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;

/** The backend {@code ojalgo}. */
public final class OjAlgoProvider implements BackendProvider {
    private static final int MAX_SIZE = 2000;
    /** A dense block of this many binaries already has 120 products to linearise. */
    private static final int PREFERRED_SIZE = 16;

    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "ojAlgo's MILP and convex QP solvers, and local descent for non-convex real blocks";
    }

    @Override
    public Backend open(BackendContext context) {
        return new OjAlgo(Capabilities.ofSize(MAX_SIZE)
                .withPreferredSize(PREFERRED_SIZE)
                .withConcurrency(context.threads())
                .with(Feature.CONSTRAINTS, Feature.INTEGERS, Feature.REALS, Feature.PROOFS)
                .with(Feature.QUADRATIC_CONSTRAINTS));
    }

    private record OjAlgo(Capabilities capabilities) implements Backend {
        @Override
        public Samples sample(Subproblem subproblem) {
            return OjAlgoSolver.solve(subproblem);
        }
    }
}
