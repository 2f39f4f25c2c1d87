package dev.splitq.internal.penalty;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells which cliques demand a bit and which only allow one. Both have the same couplings, but a one-hot group of weight w
 * also pays w to each member that is set. The heaviest and largest cliques claim those rewards first.
 */
final class Counts {
    /** Costs eat into the reward. With less than this share of it left, a clique follows the others of its kind. */
    private static final double CLEAR_REWARD = 0.5;

    private final double[] rewards;
    private final Set<Square> demanding = new HashSet<>();

    private Counts(Terms terms, List<Square> cliques) {
        rewards = new double[terms.size()];
        Arrays.setAll(rewards, bit -> -terms.linear(bit) - terms.linearError(bit));
        cliques.forEach(this::charge);
    }

    /** Returns the cliques that are equalities. The rest are at-most-one rows, or parts of the objective. */
    static Set<Square> equalities(Terms terms, List<Square> cliques) {
        Counts counts = new Counts(terms, cliques);
        List<Square> ordered = cliques.stream()
                .sorted(Comparator.comparingDouble(Square::weight)
                        .thenComparingInt(Square::size)
                        .reversed())
                .toList();
        Map<Kind, Integer> votes = new HashMap<>();
        for (Square clique : ordered) {
            votes.merge(Kind.of(clique), counts.claim(clique, CLEAR_REWARD) ? 1 : -1, Integer::sum);
        }
        for (Square clique : ordered) {
            if (!counts.demanding.contains(clique) && votes.getOrDefault(Kind.of(clique), 0) > 0) {
                counts.claim(clique, 0);
            }
        }
        return counts.isPacking(cliques) ? Set.of() : counts.demanding;
    }

    private record Kind(double weight, int size) {
        static Kind of(Square clique) {
            return new Kind(clique.weight(), clique.size());
        }
    }

    private boolean claim(Square clique, double share) {
        double best = Arrays.stream(clique.bits())
                .mapToDouble(bit -> rewards[bit])
                .max()
                .orElseThrow();
        if (best <= share * clique.weight()) {
            return false;
        }
        charge(clique);
        return demanding.add(clique);
    }

    private void charge(Square clique) {
        for (int bit : clique.bits()) {
            rewards[bit] -= clique.weight();
        }
    }

    /** In a packing problem the rewards are profits: the cliques that claimed them leave their neighbours partly bare. */
    private boolean isPacking(List<Square> cliques) {
        boolean[] covered = new boolean[rewards.length];
        demanding.forEach(clique -> Arrays.stream(clique.bits()).forEach(bit -> covered[bit] = true));
        return cliques.stream()
                .anyMatch(clique -> Arrays.stream(clique.bits()).anyMatch(bit -> covered[bit])
                        && Arrays.stream(clique.bits()).anyMatch(bit -> !covered[bit] && rewards[bit] > 0));
    }
}
