package dev.splitq.internal.moves;

import dev.splitq.internal.evaluator.Clusters;
import dev.splitq.internal.evaluator.Clusters.Regrouping;
import dev.splitq.internal.evaluator.Move;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.model.Couplings;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Moves of whole items among {@link Clusters}, which keep the triangle rows without a penalty. Each move and each two of
 * them keep the other rows and are priced exactly. Three or more that meet in one cluster are judged when they are made.
 */
final class Regroupings implements Moves {
    /** A proposal prices every two moves, so it stays small. */
    private static final int MOST_MOVES = 24;

    private static final int TRIES_PER_QUBIT = 4;

    private final Point point;
    private final Clusters clusters;

    Regroupings(Point point, Clusters clusters) {
        this.point = point;
        this.clusters = clusters;
    }

    @Override
    public int count() {
        return clusters.items();
    }

    @Override
    public Proposal propose(int qubits, int stage, SplittableRandom random) {
        int wanted = Math.min(qubits, MOST_MOVES);
        List<Regrouping> moves = new ArrayList<>();
        List<Double> costs = new ArrayList<>();
        Couplings.Builder interactions = Couplings.builder();
        for (int tries = TRIES_PER_QUBIT * wanted; tries > 0 && moves.size() < wanted; tries--) {
            Regrouping drawn = draw(random);
            double cost =
                    moves.stream().anyMatch(move -> move.item() == drawn.item()) ? Double.NaN : cost(List.of(drawn));
            double[] joint = new double[moves.size()];
            boolean fits = !Double.isNaN(cost);
            for (int m = 0; m < joint.length && fits; m++) {
                joint[m] = cost(List.of(moves.get(m), drawn));
                fits = !Double.isNaN(joint[m]);
            }
            if (fits) {
                for (int m = 0; m < joint.length; m++) {
                    interactions.add(m, moves.size(), joint[m] - costs.get(m) - cost);
                }
                moves.add(drawn);
                costs.add(cost);
            }
        }
        return new Proposal(
                costs.stream().mapToDouble(Double::doubleValue).toArray(),
                interactions.build(moves.size()),
                (spins, allowances) -> make(moves, spins, allowances));
    }

    @Override
    public double[] values() {
        return point.copyOfValues();
    }

    private double make(List<Regrouping> moves, byte[] spins, double[] allowances) {
        int[] chosen =
                IntStream.range(0, moves.size()).filter(m -> spins[m] > 0).toArray();
        Move move = trial(IntStream.of(chosen).mapToObj(moves::get).toList());
        double change = move.objectiveChange();
        if (move.worsensRows()
                || change > IntStream.of(chosen).mapToDouble(m -> allowances[m]).sum()) {
            return 0;
        }
        move.apply();
        return change;
    }

    private Regrouping draw(SplittableRandom random) {
        int item = random.nextInt(clusters.items());
        int other = (item + 1 + random.nextInt(clusters.items() - 1)) % clusters.items();
        return clusters.draw(clusters.pair(item, other), point.trial(), random);
    }

    /** Returns the change in the objective, or NaN if the moves break a row or change nothing. */
    private double cost(List<Regrouping> regroupings) {
        Move move = trial(regroupings);
        return move.size() == 0 || move.worsensRows() ? Double.NaN : move.objectiveChange();
    }

    private Move trial(List<Regrouping> regroupings) {
        Move move = point.trial();
        regroupings.forEach(regrouping -> clusters.add(regrouping, move));
        move.settle();
        return move;
    }
}
