package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A model of bounded discrete variables as an Ising model: integers in binary, and rows as squared penalties with slack.
 * The last bit of a number weighs just enough to reach its upper bound, so every assignment decodes within the bounds.
 */
final class Encoding {
    /** The rounding error of an energy, as a share of the objective's smallest coefficient, that a proof can bear. */
    private static final double BEARABLE_ERROR = 1e-6;

    private final Model model;
    private final List<Slack> slacks;

    /** The first qubit of each number: the variables, then the rows' slacks, then the end. */
    private final int[] starts;

    private final long[] weights;

    /** Whether the last Ising model's rounding errors were far below the objective's smallest coefficient. */
    private boolean resolved = true;

    /** Plans the encoding, with at most {@code slackBits} qubits for each row. */
    Encoding(Model model, int slackBits) {
        this.model = model;
        slacks = model.constraints().stream()
                .map(row -> Slack.of(row, model, slackBits))
                .toList();
        starts = new int[model.size() + slacks.size() + 1];
        for (int n = 0; n + 1 < starts.length; n++) {
            starts[n + 1] = starts[n] + Slack.bits(top(n));
        }
        weights = new long[qubits()];
        for (int n = 0; n + 1 < starts.length; n++) {
            for (int q = starts[n]; q < starts[n + 1]; q++) {
                long power = 1L << (q - starts[n]);
                weights[q] = q + 1 < starts[n + 1] ? power : top(n) - (power - 1);
            }
        }
    }

    int qubits() {
        return starts[starts.length - 1];
    }

    /** Returns an upper bound on the couplings that the penalties add. */
    long penaltyPairs() {
        long pairs = 0;
        for (int r = 0; r < slacks.size(); r++) {
            Constraint row = model.constraints().get(r);
            long size = Slack.bits(slacks.get(r).top());
            for (int t = 0; t < row.size(); t++) {
                size += starts[row.variable(t) + 1] - starts[row.variable(t)];
            }
            pairs += size * (size - 1) / 2;
        }
        return pairs;
    }

    /** Returns whether a ground state that decodes to a feasible point is an optimum of the model. */
    boolean exact() {
        return slacks.stream().allMatch(Slack::exact);
    }

    /** Returns whether that also holds in floating point, for the last Ising model that was built. */
    boolean proves() {
        return resolved && exact();
    }

    /**
     * Builds the Ising model.
     *
     * @param strength the price of a typical violation, in units of a typical move's cost near the current values
     */
    Ising toIsing(double[] current, double strength) {
        if (model.isIsing()) {
            return model.toIsing();
        }
        ModelBuilder qubo = Model.builder().numbered(qubits(), 0, VarType.BINARY);
        double[] linear = new double[model.size()];
        Arrays.setAll(linear, model::linear);
        double price = strength * level(current, linear);
        Couplings couplings = model.couplings();
        for (int i = 0; i < model.size(); i++) {
            double slope = linear[i] + 2 * model.square(i) * model.lower(i);
            addProduct(qubo, i, i, model.square(i));
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                slope += couplings.weight(k) * model.lower(couplings.neighbour(k));
                addProduct(qubo, i, couplings.neighbour(k), couplings.neighbour(k) > i ? couplings.weight(k) : 0);
            }
            addLinear(qubo, i, slope);
        }
        for (int r = 0; r < slacks.size(); r++) {
            addPenalty(qubo, r, price);
        }
        Model penalised = qubo.build();
        double smallest = coefficients(model).min().orElse(price);
        resolved = Program.ROUNDING * coefficients(penalised).sum() <= BEARABLE_ERROR * smallest;
        return penalised.toIsing();
    }

    /** Returns the magnitudes of an objective's coefficients, other than 0. */
    private static DoubleStream coefficients(Model model) {
        Couplings couplings = model.couplings();
        return DoubleStream.concat(
                        IntStream.range(0, 2 * model.size())
                                .mapToDouble(k -> k % 2 == 0 ? model.linear(k / 2) : model.square(k / 2)),
                        IntStream.range(0, 2 * couplings.pairCount()).mapToDouble(couplings::weight))
                .filter(coefficient -> coefficient != 0)
                .map(Math::abs);
    }

    /**
     * Subtracts from the linear terms the multiple of each equality that best cancels the slopes, and returns the typical
     * cost of a move after that. Feasible points keep their order, and a far weaker penalty holds the row, which spares
     * the few digits of precision that a device has.
     */
    private double level(double[] current, double[] linear) {
        Point point = new Point(Program.of(model), current);
        double[] slopes = new double[linear.length];
        Arrays.setAll(slopes, point::gradient);
        for (Constraint row : model.constraints()) {
            if (row.isHard() && row.lower() == row.upper()) {
                double along = 0;
                double norm = 0;
                for (int t = 0; t < row.size(); t++) {
                    along += row.coefficient(t) * slopes[row.variable(t)];
                    norm += row.coefficient(t) * row.coefficient(t);
                }
                for (int t = 0; t < row.size(); t++) {
                    slopes[row.variable(t)] -= along / norm * row.coefficient(t);
                    linear[row.variable(t)] -= along / norm * row.coefficient(t);
                }
            }
        }
        double sum = 0;
        for (int i = 0; i < slopes.length; i++) {
            double strongest = Math.abs(model.square(i));
            for (int k = model.couplings().start(i); k < model.couplings().end(i); k++) {
                strongest = Math.max(strongest, Math.abs(model.couplings().weight(k)));
            }
            sum += slopes[i] * slopes[i] + strongest * strongest;
        }
        return sum > 0 ? Math.sqrt(sum / slopes.length) : 1;
    }

    private void addPenalty(ModelBuilder qubo, int r, double price) {
        Constraint row = model.constraints().get(r);
        Slack slack = slacks.get(r);
        double weight = row.isHard() ? price / (slack.grain() * slack.grain()) : row.weight();
        if (row.penalty() == Penalty.LINEAR) {
            weight /= slack.grain();
        }
        int[] numbers = new int[row.size() + 1];
        double[] factors = new double[numbers.length];
        double constant = -slack.centre();
        for (int t = 0; t < row.size(); t++) {
            numbers[t] = row.variable(t);
            factors[t] = row.coefficient(t);
            constant += factors[t] * model.lower(numbers[t]);
        }
        numbers[row.size()] = model.size() + r;
        factors[row.size()] = -slack.unit();
        for (int t = 0; t < numbers.length; t++) {
            addLinear(qubo, numbers[t], 2 * weight * constant * factors[t]);
            for (int u = t; u < numbers.length; u++) {
                addProduct(qubo, numbers[t], numbers[u], (u == t ? 1 : 2) * weight * factors[t] * factors[u]);
            }
        }
    }

    private void addLinear(ModelBuilder qubo, int number, double coefficient) {
        for (int q = starts[number]; q < starts[number + 1]; q++) {
            qubo.linear(q, coefficient * weights[q]);
        }
    }

    private void addProduct(ModelBuilder qubo, int first, int second, double coefficient) {
        for (int p = starts[first]; p < starts[first + 1] && coefficient != 0; p++) {
            for (int q = starts[second]; q < starts[second + 1]; q++) {
                qubo.quadratic(p, q, coefficient * weights[p] * weights[q]);
            }
        }
    }

    /** Returns the spins of some values, with the slacks that suit them best. */
    byte[] encode(double[] values) {
        byte[] spins = new byte[qubits()];
        for (int n = 0; n + 1 < starts.length; n++) {
            int r = n - model.size();
            long rest = r < 0
                    ? Math.round(values[n] - model.lower(n))
                    : slacks.get(r).nearest(model.constraints().get(r).activity(values));
            for (int q = starts[n + 1] - 1; q >= starts[n]; q--) {
                spins[q] = (byte) (rest >= 1L << (q - starts[n]) ? 1 : -1);
                rest -= spins[q] > 0 ? weights[q] : 0;
            }
        }
        return spins;
    }

    double[] decode(byte[] spins) {
        double[] values = new double[model.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = model.lower(i);
            for (int q = starts[i]; q < starts[i + 1]; q++) {
                values[i] += spins[q] > 0 ? weights[q] : 0;
            }
        }
        return values;
    }

    private long top(int number) {
        return number < model.size()
                ? Math.round(model.upper(number) - model.lower(number))
                : slacks.get(number - model.size()).top();
    }
}
