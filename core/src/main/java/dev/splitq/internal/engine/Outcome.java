package dev.splitq.internal.engine;

import dev.splitq.BackendReport;
import dev.splitq.Finding;
import dev.splitq.Progress;
import dev.splitq.Result;
import dev.splitq.Solution;
import dev.splitq.Status;
import dev.splitq.StopReason;
import dev.splitq.internal.run.Pool;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The engine's {@link Result}. */
record Outcome(
        Model model,
        Status status,
        StopReason stopReason,
        Pool.Entry best,
        List<Solution> solutions,
        OptionalDouble bound,
        OptionalDouble gap,
        List<Finding> structure,
        long seed,
        double seconds,
        long rounds,
        int budget,
        Map<Integer, Long> subproblemSizes,
        int presolveRemoved,
        List<BackendReport> backends,
        List<Progress> history,
        List<String> warnings,
        Optional<String> failure)
        implements Result {

    /** One of the pool's solutions. */
    record Alternative(Pool.Entry entry, int ownSize) implements Solution {
        @Override
        public double objective() {
            return entry.objective();
        }

        @Override
        public double[] values() {
            return Arrays.copyOf(entry.values(), ownSize);
        }
    }

    @Override
    public double objective() {
        return best.objective();
    }

    @Override
    public double[] solution() {
        return Arrays.copyOf(best.values(), model.ownSize());
    }

    @Override
    public double value(String name) {
        int index = model.indexOf(name);
        if (index < 0 || index >= model.ownSize()) {
            throw new InvalidInputException("the model has no variable '" + name + "'");
        }
        return best.values()[index];
    }

    @Override
    public Map<String, Double> credit() {
        return Collections.unmodifiableMap(best.credit().asMap());
    }

    @Override
    public String toString() {
        return status + " " + objective() + " (" + stopReason + " after " + seconds + " s)";
    }
}
