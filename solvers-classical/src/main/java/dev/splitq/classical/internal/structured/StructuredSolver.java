package dev.splitq.classical.internal.structured;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Searches a subproblem in the terms of its structure, where it has one that a search covers. Each model is analysed and
 * laid out once, and forgotten with the model. Thread-safe.
 */
public final class StructuredSolver {
    private static final long DEFAULT_PASSES = 1000;
    private static final int WORK_PER_VARIABLE = 16;

    private final Map<Model, Layout> layouts = Collections.synchronizedMap(new WeakHashMap<>());

    /** One model's search, which the first call lays out while the others wait. */
    private static final class Layout {
        private boolean known;
        private @Nullable PointSearch search;

        synchronized Optional<PointSearch> search(Model model, Deadline deadline) {
            if (!known) {
                search = Searches.of(model, deadline).orElse(null);
                // What a deadline cut short must not stand for later calls.
                known = !deadline.expired();
            }
            return Optional.ofNullable(search);
        }
    }

    private Optional<PointSearch> search(Subproblem subproblem) {
        Model model = subproblem.model();
        return subproblem.hints().usesStructure() && !model.constraints().isEmpty()
                ? layouts.computeIfAbsent(model, key -> new Layout())
                        .search(model, subproblem.hints().deadline())
                : Optional.empty();
    }

    /** Returns feasible samples, best first, or nothing if no search covers the subproblem or it found no feasible point. */
    public Optional<Samples> sample(Subproblem subproblem) {
        return search(subproblem).flatMap(search -> sample(search, subproblem));
    }

    private static Call call(Subproblem subproblem) {
        Hints hints = subproblem.hints();
        double work = (double) (hints.effort() > 0 ? hints.effort() : DEFAULT_PASSES) * passWork(subproblem.model());
        return new Call(work, new SplittableRandom(hints.seed()), new Meter(hints.deadline()));
    }

    /** Returns about the work that the general annealer spends on a pass. */
    private static long passWork(Model model) {
        long entries = 0;
        for (Constraint row : model.constraints()) {
            entries += row.linearPart().size() + row.productCount();
        }
        return (long) WORK_PER_VARIABLE * model.size() + model.couplings().pairCount() + entries;
    }

    private static Optional<Samples> sample(PointSearch search, Subproblem subproblem) {
        Model model = subproblem.model();
        List<double[]> samples = new ArrayList<>();
        boolean optimal = false;
        for (PointSearch.Found found : search.run(model, subproblem.currentValues(), call(subproblem))) {
            double[] values = found.values();
            if (model.isFeasible(values) && samples.stream().noneMatch(other -> Arrays.equals(other, values))) {
                optimal |= samples.isEmpty() && found.isOptimal();
                samples.add(values);
            }
            if (samples.size() == subproblem.hints().samples()) {
                break;
            }
        }
        return samples.isEmpty()
                ? Optional.empty()
                : Optional.of(Samples.ofValues(samples).withProof(optimal ? Proof.OPTIMAL : Proof.NONE));
    }
}
