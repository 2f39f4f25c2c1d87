package dev.splitq.classical.internal;

import dev.splitq.classical.internal.anneal.Annealer;
import dev.splitq.classical.internal.general.GeneralSolver;
import dev.splitq.classical.internal.structured.StructuredSolver;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Option;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.List;

/** The backend {@code sa}. */
public final class AnnealingProvider implements BackendProvider {
    /** The replicas of this many spins take 256 MB for each thread. */
    static final int MAX_SIZE = 4_000_000;

    private static final Option<Boolean> RESAMPLE = Option.ofBoolean(
            "resample", true, "replace the worst replicas by the best while cooling; false gives independent reads");

    @Override
    public String name() {
        return "sa";
    }

    @Override
    public String description() {
        return "simulated annealing of up to 64 replicas at once";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RESAMPLE);
    }

    @Override
    public Backend open(BackendContext context) {
        return new Annealing(
                Capabilities.ofSize(MAX_SIZE)
                        .withConcurrency(context.threads())
                        .with(Feature.EFFORT, Feature.CONSTRAINTS, Feature.QUADRATIC_CONSTRAINTS, Feature.INTEGERS),
                Annealer.create(context.option(RESAMPLE), context::warn),
                new StructuredSolver());
    }

    private record Annealing(Capabilities capabilities, Annealer annealer, StructuredSolver structured)
            implements Backend {
        @Override
        public Samples sample(Subproblem subproblem) {
            if (!subproblem.isIsing()) {
                return structured.sample(subproblem).orElseGet(() -> GeneralSolver.anneal(subproblem));
            }
            return Samples.ofSpins(annealer.sample(subproblem.ising(), subproblem.hints()));
        }
    }
}
