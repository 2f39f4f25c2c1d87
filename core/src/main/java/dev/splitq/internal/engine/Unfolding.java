package dev.splitq.internal.engine;

import dev.splitq.Finding;
import dev.splitq.internal.penalty.Recovery;
import dev.splitq.internal.presolve.Rewrite;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Tactics;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.structure.Analysis;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A run's use of the constrained model that was folded into its QUBO. */
record Unfolding(Recovery recovery) {
    static Optional<Unfolding> of(Model model, Tactics tactics, Deadline deadline) {
        return tactics.structure() && !deadline.expired()
                ? Recovery.of(model, deadline).map(Unfolding::new)
                : Optional.empty();
    }

    /** The rows are a guess, and the penalties may be weak, so the rewrite proves nothing. */
    Rewrite rewrite() {
        return new Rewrite(recovery.model(), recovery::lift, recovery::project, false);
    }

    /** Returns the rows that were recovered, and then the structure that they form. */
    List<Finding> findings(Deadline deadline) {
        return Stream.concat(recovery.findings().stream(), Analysis.of(recovery.model(), deadline).findings().stream())
                .toList();
    }

    /** Warns if the run's best solution breaks a recovered row, given the populations that searched those rows. */
    void warnOfBrokenRows(Run run, List<Population<?>> populations) {
        double[] best = run.pool().best().values();
        Model recovered = recovery.model();
        if (recovery.brokenRows(best).isEmpty()) {
            return;
        }
        populations.stream()
                .map(population -> recovery.project(bestOf(population)))
                .filter(recovered::isFeasible)
                .map(solution -> run.model().objective(recovery.lift(solution)))
                .min(Comparator.comparingDouble(objective -> recovered.sense().sign() * objective))
                .map(objective -> recovery.brokenRows(best, objective))
                .orElseGet(() -> recovery.brokenRows(best))
                .ifPresent(run.notices()::warn);
    }

    private static <V> double[] bestOf(Population<V> population) {
        return population.formulation().lift(population.best().values());
    }
}
