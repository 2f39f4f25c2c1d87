package dev.splitq.classical.internal.structured.charge;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.Optional;

/** Anneals from one {@link Vertex} to an adjacent one. Pricing a step costs O(rows), and taking it O(rows * columns). */
final class VertexAnnealer {
    /** Temperatures, as shares of the mean charge. */
    private static final double HOT = 0.3;

    private static final double COLD = 0.08;
    private static final int PROPOSALS_PER_STAGE = 4096;

    private final FixedCharges problem;
    private final Call call;
    private final Vertex vertex;
    private final double meanCharge;
    private double cost;
    private double leastCost = Double.POSITIVE_INFINITY;
    private final double[] best;

    VertexAnnealer(FixedCharges problem, Call call) {
        this.problem = problem;
        this.call = call;
        vertex = new Vertex(problem.equations, problem.rates.length, call.meter());
        best = new double[vertex.columns];
        meanCharge = Arrays.stream(problem.charges)
                .filter(each -> each > 0)
                .average()
                .orElseThrow();
    }

    /** Returns the columns' values at the best vertex that the problem admits. */
    Optional<double[]> run() {
        if (!vertex.find(call)) {
            return Optional.empty();
        }
        Meter.Stretch stretch = call.meter().stretch(call.work());
        for (double progress = 0; progress < 1; progress = stretch.progress()) {
            vertex.refresh();
            cost = costAfter(0, 0);
            offer();
            stage(meanCharge * HOT * StrictMath.pow(COLD / HOT, progress));
        }
        return Double.isFinite(leastCost) ? Optional.of(best) : Optional.empty();
    }

    private void stage(double temperature) {
        for (int k = 0; k < PROPOSALS_PER_STAGE; k++) {
            int column = call.random().nextInt(vertex.columns);
            int row = vertex.leaving(column);
            if (row >= 0 && vertex.basis[row] != column) {
                double next = costAfter(column, vertex.rows[row][vertex.columns] / vertex.rows[row][column]);
                if (next - cost <= temperature * call.random().nextExponential()) {
                    vertex.pivot(row, column);
                    cost = next;
                    offer();
                }
            }
        }
        call.meter().add((long) PROPOSALS_PER_STAGE * (1 + vertex.rows.length));
    }

    private double costAfter(int column, double rise) {
        double total = price(column, rise);
        for (int r = 0; r < vertex.rows.length; r++) {
            if (vertex.basis[r] >= 0) {
                total += price(vertex.basis[r], vertex.rows[r][vertex.columns] - rise * vertex.rows[r][column]);
            }
        }
        return total;
    }

    private double price(int column, double value) {
        return value > Vertex.ZERO ? problem.charges[column] + problem.rates[column] * value : 0;
    }

    private void offer() {
        if (cost >= leastCost - Vertex.ZERO * meanCharge) {
            return;
        }
        for (int r = 0; r < vertex.rows.length; r++) {
            if (vertex.basis[r] >= 0 && !problem.admits(vertex.basis[r], vertex.rows[r][vertex.columns])) {
                return;
            }
        }
        leastCost = cost;
        Arrays.fill(best, 0);
        for (int r = 0; r < vertex.rows.length; r++) {
            if (vertex.basis[r] >= 0 && vertex.rows[r][vertex.columns] > Vertex.ZERO) {
                best[vertex.basis[r]] = vertex.rows[r][vertex.columns];
            }
        }
    }
}
