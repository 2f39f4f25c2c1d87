package dev.splitq.internal.penalty;

import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.Optional;
import java.util.stream.IntStream;

/** Substituting a fixed value would blur the penalties, so they are read with all bits free, and then it is fixed again. */
final class Fixings {
    private Fixings() {}

    /** Returns the model with all its variables free, if they are all two-valued. */
    static Optional<Model> released(Model qubo) {
        if (!IntStream.range(0, qubo.size()).allMatch(i -> qubo.type(i).isTwoValued())) {
            return Optional.empty();
        }
        return Optional.of(qubo.withBounds(
                IntStream.range(0, qubo.size())
                        .mapToDouble(i -> qubo.type(i) == VarType.SPIN ? -1 : 0)
                        .toArray(),
                IntStream.range(0, qubo.size()).mapToDouble(i -> 1).toArray()));
    }

    /** Returns the recovered model with the QUBO's fixed values, unless one of them is no variable of its own there. */
    static Optional<Model> carried(Model qubo, Polarity polarity, Layout layout, Model recovered) {
        double[] lower = IntStream.range(0, recovered.size())
                .mapToDouble(recovered::lower)
                .toArray();
        double[] upper = IntStream.range(0, recovered.size())
                .mapToDouble(recovered::upper)
                .toArray();
        for (int bit = 0; bit < qubo.size(); bit++) {
            if (qubo.lower(bit) == qubo.upper(bit)) {
                int variable = layout.variableLedBy(bit);
                if (variable < 0 || layout.variables().get(variable).size() > 1) {
                    return Optional.empty();
                }
                lower[variable] = qubo.lower(bit) == polarity.origin(bit) ? 0 : 1;
                upper[variable] = lower[variable];
            }
        }
        return Optional.of(recovered.withBounds(lower, upper));
    }
}
