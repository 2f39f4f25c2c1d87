package dev.splitq.internal.penalty;

import dev.splitq.Finding;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The constrained model that a QUBO or Ising model was most likely made from. Immutable and thread-safe.
 *
 * <p>At every feasible point x of {@link #model()}, its objective is the QUBO's at {@link #lift lift(x)}, up to the
 * rounding of the QUBO's coefficients. The rows are a guess, and the QUBO's best point may break them, so neither a bound
 * nor a proof about the recovered model holds for the QUBO.
 */
public final class Recovery {
    /** Where this share of the bits prefers 1, they may be the complements of the members of one-hot groups. */
    private static final double REVERSED_SHARE = 0.25;

    /** Two readings of the terms and the recovered model, for each coupled pair. */
    private static final long BYTES_PER_PAIR = 128;

    private final Polarity polarity;
    private final List<UserRow> rows;
    private final List<Gadget> gadgets;
    private final List<Gadget> products;
    private final List<Encoding> variables;
    private final Model model;

    private Recovery(Reading reading, Layout layout, Model model) {
        polarity = reading.polarity();
        rows = reading.rows();
        gadgets = reading.gadgets();
        products = reading.products();
        variables = layout.variables();
        this.model = model;
    }

    /**
     * Looks for penalties and encoded integers, in time near-linear in the terms. The result depends on the model alone.
     * Variables that the bounds fix stay fixed.
     *
     * @return nothing if there are none, if the model has constraints or variables that are not two-valued, if a fixed
     *     variable is a bit of a slack or an integer, if the deadline passes, or if the heap has no room for a second model
     */
    public static Optional<Recovery> of(Model qubo, Deadline deadline) {
        if (!qubo.constraints().isEmpty()
                || BYTES_PER_PAIR * qubo.couplings().pairCount()
                        > Runtime.getRuntime().maxMemory()) {
            return Optional.empty();
        }
        Optional<Model> free = qubo.isIsing() ? Optional.of(qubo) : Fixings.released(qubo);
        return free.filter(Screen::passes)
                .flatMap(model -> read(model, deadline))
                .flatMap(reading -> {
                    Layout layout = new Layout(reading);
                    return Fixings.carried(qubo, reading.polarity(), layout, Assembly.of(reading, layout))
                            .map(model -> new Recovery(reading, layout, model));
                });
    }

    /** Returns whether a glance shows that an Ising model almost surely holds penalties. */
    public static boolean isEvident(Model ising) {
        return Screen.passesClearly(ising);
    }

    private static Optional<Reading> read(Model qubo, Deadline deadline) {
        Precision precision = Precision.of(qubo);
        Polarity usual = Polarity.usual(qubo);
        Optional<Reading> given = Reading.of(usual, precision, deadline);
        Polarity reversed = Polarity.preferringZero(qubo);
        if (reversed.differencesFrom(usual) < REVERSED_SHARE * qubo.size()) {
            return given;
        }
        long groups = given.map(Reading::oneHotCount).orElse(0L);
        Optional<Reading> better =
                Reading.of(reversed, precision, deadline).filter(other -> other.oneHotCount() > groups);
        return deadline.expired() ? Optional.empty() : better.or(() -> given);
    }

    /**
     * Returns the constrained model, in the user's sense. It has no slack bits. A spin becomes a binary of the same name,
     * the complement of x is {@code not_x}, and the integer whose lowest bit is x is {@code int_x}. The output of a product
     * gadget stays, defined by a quadratic equality.
     */
    public Model model() {
        return model;
    }

    /** Returns the QUBO's solution for one of the recovered model, with the best slack and the right products. */
    public double[] lift(double[] solution) {
        double[] bits = new double[polarity.qubo().size()];
        for (int i = 0; i < variables.size(); i++) {
            variables.get(i).write(solution[i], bits);
        }
        computeProducts(bits);
        rows.forEach(row -> row.fillSlack(bits));
        return polarity.toValues(bits);
    }

    /** Returns the recovered model's solution for one of the QUBO, with the right products. It may break other rows. */
    public double[] project(double[] quboSolution) {
        double[] bits = polarity.toBits(quboSolution);
        computeProducts(bits);
        return variables.stream().mapToDouble(variable -> variable.read(bits)).toArray();
    }

    private void computeProducts(double[] bits) {
        gadgets.forEach(gadget -> bits[gadget.output()] = gadget.value(bits));
    }

    /** Returns what was recovered, in a user's words. Every kind starts with {@code penalty-}. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (RowKind kind : RowKind.values()) {
            List<UserRow> ofKind = rows.stream()
                    .filter(row -> !row.isRedundant() && RowKind.of(row) == kind)
                    .toList();
            int count = kind == RowKind.PRODUCT ? products.size() : ofKind.size();
            if (count > 0) {
                findings.add(kind.finding(
                        count,
                        ofKind.stream().mapToInt(row -> row.slack().size()).sum()));
            }
        }
        int[] widths = variables.stream()
                .mapToInt(Encoding::size)
                .filter(width -> width > 1)
                .toArray();
        if (widths.length > 0) {
            String integers = widths.length == 1 ? "1 integer" : widths.length + " integers";
            findings.add(new Finding(
                    "penalty-integer",
                    widths.length,
                    integers + " written in " + IntStream.of(widths).sum() + " bits"));
        }
        return List.copyOf(findings);
    }

    /** Returns a notice if a solution of the QUBO breaks a recovered row, with a weight that is enough for any point. */
    public Optional<String> brokenRows(double[] quboSolution) {
        return breaches(quboSolution).notice(model);
    }

    /**
     * Returns that notice with the least weight that rules this solution out.
     *
     * @param bestFeasible the best objective known at a point that keeps every recovered row
     */
    public Optional<String> brokenRows(double[] quboSolution, double bestFeasible) {
        double lead = model.sense().sign() * (bestFeasible - polarity.qubo().objective(quboSolution));
        return breaches(quboSolution).notice(lead);
    }

    private Breaches breaches(double[] quboSolution) {
        return new Breaches(rows, products, model, polarity.toBits(quboSolution));
    }
}
