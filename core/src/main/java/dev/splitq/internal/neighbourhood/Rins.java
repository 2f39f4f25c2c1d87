package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.search.ExactSearch;
import dev.splitq.internal.search.FixingRule;
import dev.splitq.internal.space.Fixing;
import dev.splitq.internal.space.Relaxation;
import dev.splitq.model.Model;

/**
 * Relaxation induced neighbourhood search (Danna, Rothberg and Le Pape, 2005): holds the decisions on which the best
 * solution agrees with the relaxation. What room is left goes to others, drawn with a bias to small reduced costs.
 */
public final class Rins implements FixingRule {
    private final ExactSearch search;

    public Rins(ExactSearch search) {
        this.search = search;
    }

    @Override
    public boolean isReady() {
        return search.relaxation().isPresent()
                && search.population().best().score().feasible();
    }

    @Override
    public void choose(Fixing fixing, Turn turn) {
        Relaxation relaxation = turn.relaxation().orElseThrow();
        double[] best = turn.base().values();
        fixing.holdAllBut(fixing.least(
                turn.size(),
                i -> Math.abs(best[i] - relaxation.value(i)) > Model.TOLERANCE
                        ? -1
                        : relaxation.penalty(i) * turn.random().nextExponential()));
    }
}
