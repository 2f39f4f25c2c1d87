package dev.splitq.classical.internal;

import dev.splitq.classical.internal.anneal.Annealer;
import dev.splitq.classical.internal.general.GeneralSolver;
import dev.splitq.classical.internal.structured.StructuredSolver;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;

/** The backend {@code auto}, which gives each subproblem to the classical algorithm that suits it. */
public final class AutoProvider implements BackendProvider {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "the classical algorithm that suits each subproblem's size and density";
    }

    @Override
    public Backend open(BackendContext context) {
        return new Auto(
                Capabilities.ofSize(AnnealingProvider.MAX_SIZE)
                        .withConcurrency(context.threads())
                        .with(
                                Feature.EFFORT,
                                Feature.CONSTRAINTS,
                                Feature.QUADRATIC_CONSTRAINTS,
                                Feature.INTEGERS,
                                Feature.REALS,
                                Feature.PROOFS),
                Annealer.create(true, context::warn),
                new StructuredSolver());
    }

    private record Auto(Capabilities capabilities, Annealer annealer, StructuredSolver structured) implements Backend {
        @Override
        public Samples sample(Subproblem subproblem) {
            if (subproblem.isIsing()) {
                return IsingRouter.solve(subproblem, annealer);
            }
            return GeneralSolver.isProvable(subproblem.model())
                    ? GeneralSolver.auto(subproblem)
                    : structured.sample(subproblem).orElseGet(() -> GeneralSolver.auto(subproblem));
        }
    }
}
