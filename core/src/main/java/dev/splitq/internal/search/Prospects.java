package dev.splitq.internal.search;

import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.space.Candidate;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** How the exact solvers have fared on one population, and so how much of the work they deserve. */
public final class Prospects {
    private static final double LEADING_WEIGHT = 8;
    private static final double PROMISING_WEIGHT = 5;
    private static final double UNPROMISING_WEIGHT = 0.3;

    /** The turns without a gain, of all their neighbourhoods together, after which they have stalled. */
    private static final int STALL = 20;

    /** The turns for which a gain keeps them promising. */
    private static final int PATIENCE = 60;

    private static final double CLOSE_GAP = 0.03;
    private static final int STRAYING_ODDS = 3;
    private static final int RUNNERS_UP = 3;

    private final Population<double[]> population;
    private double bound = Double.NEGATIVE_INFINITY;
    private int turnsSinceGain;
    private Optional<Score> lastGain = Optional.empty();

    Prospects(Population<double[]> population) {
        this.population = population;
    }

    /** Takes note of a turn's solution, before the population has it. */
    void observe(Candidate<double[]> heir) {
        turnsSinceGain++;
        if (heir.beats(population.best())) {
            turnsSinceGain = 0;
            lastGain = Optional.of(heir.score());
        }
    }

    void observeBound(double cost) {
        bound = Math.max(bound, cost);
    }

    /** Returns the best bound on the members' cost. */
    public double bound() {
        return bound;
    }

    /** Returns the weight of one neighbourhood: low unless they found the best, gained lately, or the bound is close. */
    public double weight() {
        Score best = population.best().score();
        if (lastGain.filter(gain -> gain.feasible() && !best.beats(gain)).isPresent()) {
            return LEADING_WEIGHT;
        }
        return turnsSinceGain < PATIENCE || !best.feasible() || isGapClose() ? PROMISING_WEIGHT : UNPROMISING_WEIGHT;
    }

    public boolean isGapClose() {
        Score best = population.best().score();
        return best.feasible() && best.cost() - bound <= CLOSE_GAP * Math.abs(best.cost());
    }

    public boolean hasStalled() {
        return turnsSinceGain >= STALL;
    }

    /** Returns the best member, or after a stall now and then a runner-up, which may lead to another valley. */
    Candidate<double[]> base(SplittableRandom random) {
        List<Candidate<double[]>> members = population.members();
        int rank = hasStalled() && random.nextInt(STRAYING_ODDS) == 0 ? 1 + random.nextInt(RUNNERS_UP) : 0;
        return rank < members.size() && members.get(rank).score().feasible() ? members.get(rank) : population.best();
    }
}
