package dev.splitq.internal.space;

import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.run.Credit;
import java.util.Comparator;

/** A solution in a {@link Space}, with its score there and who brought it about. Nobody changes its values. */
public record Candidate<V>(V values, Score score, Credit credit) {
    public static final Comparator<Candidate<?>> BEST_FIRST = Comparator.comparing(Candidate::score, Score.BEST_FIRST);

    /** Returns a candidate that breaks no row. */
    public static <V> Candidate<V> feasible(V values, double cost, Credit credit) {
        return new Candidate<>(values, new Score(0, cost), credit);
    }

    public double cost() {
        return score.cost();
    }

    /** Returns whether this is better than another by more than rounding error. */
    public boolean beats(Candidate<?> other) {
        return score.beats(other.score);
    }

    /** Returns a feasible successor of this feasible candidate, and credits the difference in cost to its source. */
    public Candidate<V> movedTo(V newValues, double newCost, String source) {
        return feasible(newValues, newCost, credit.plus(source, cost() - newCost));
    }
}
