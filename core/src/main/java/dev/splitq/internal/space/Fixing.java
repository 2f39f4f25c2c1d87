package dev.splitq.internal.space;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Program;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The bounds of a large neighbourhood while its decisions are being held. Not thread-safe.
 *
 * <p>Decisions are the whole variables of few values. Amounts, such as flows and start times, follow from them and stay
 * open.
 */
public final class Fixing {
    private static final double WIDEST_DECISION = 16;

    private final Program program;
    private final SplittableRandom random;
    private final int[] decisions;
    private Box box;
    private Box earlier;
    private double[] centre;
    private boolean keepsAll;
    private boolean elastic;

    /** Starts from some bounds, around a point within them. */
    public Fixing(Program program, Box box, double[] centre, SplittableRandom random) {
        this.program = program;
        this.box = box;
        this.earlier = box;
        this.centre = centre;
        this.random = random;
        int[] whole = program.freeVariables(true, false);
        int[] narrow = Arrays.stream(whole)
                .filter(i -> program.upper[i] - program.lower[i] <= WIDEST_DECISION)
                .toArray();
        decisions = narrow.length > 0 ? narrow : whole;
        // Subtracting held terms from a delicate row can change which points keep it.
        keepsAll = IntStream.range(0, program.rows.length).noneMatch(program::isDelicate);
    }

    /** Returns the decisions that still have a choice. */
    public int[] undecided() {
        return Arrays.stream(decisions).filter(i -> box.lower[i] < box.upper[i]).toArray();
    }

    /** Returns whether every feasible point of the first bounds is still in. */
    public boolean keepsAll() {
        return keepsAll;
    }

    /** Sets the point at whose values decisions are held, and from which the solver starts. */
    public void centreOn(double[] values) {
        centre = values;
    }

    /** Asks only that the rows which the centre breaks be broken less. */
    public void makeElastic() {
        elastic = true;
    }

    /**
     * Returns so many undecided ones of the least keys, with ties broken at random. Those that the centre has raised in
     * an equality come on top: propagation holds them anyway, unless something that could take their place is open.
     */
    public IndexSet least(int count, IntToDoubleFunction key) {
        IndexSet chosen = new IndexSet(program.size);
        int[] undecided = undecided();
        Arrays.stream(undecided).filter(this::isRaisedInEquality).forEach(chosen::add);
        int[] others = Arrays.stream(undecided).filter(i -> !chosen.contains(i)).toArray();
        double[] keys = Arrays.stream(others).mapToDouble(key).toArray();
        int[] ties = random.ints(keys.length).toArray();
        IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(k -> keys[k]).thenComparingInt(k -> ties[k]))
                .limit(count)
                .forEach(k -> chosen.add(others[k]));
        return chosen;
    }

    /** Holds every decision at the centre but some. */
    public void holdAllBut(IndexSet open) {
        for (int i : undecided()) {
            if (!open.contains(i)) {
                hold(box, i, centre[i]);
            }
        }
    }

    /** Holds some decisions and all that they imply, unless that leaves no point. Returns whether it did. */
    public boolean tryHolding(int[] variables, IntToDoubleFunction values) {
        Box trial = box.copy();
        Arrays.stream(variables).forEach(i -> hold(trial, i, values.applyAsDouble(i)));
        boolean consistent = trial.tighten(program);
        if (consistent) {
            earlier = box;
            box = trial;
        }
        return consistent;
    }

    /** Takes back the last {@link #tryHolding} that held. */
    public void undoLastHolding() {
        box = earlier;
    }

    /** Returns what is left of the program, unless propagation shows that it has no point. */
    public Optional<Restriction> restriction() {
        Box tight = box.copy();
        if (!elastic && !tight.tighten(program)) {
            return Optional.empty();
        }
        double[] start = new double[program.size];
        Arrays.setAll(start, i -> Math.max(tight.lower[i], Math.min(tight.upper[i], centre[i])));
        return Optional.of(new Restriction(program, tight, start, elastic));
    }

    private void hold(Box bounds, int variable, double value) {
        bounds.lower[variable] = Math.max(bounds.lower[variable], Math.min(bounds.upper[variable], value));
        bounds.upper[variable] = bounds.lower[variable];
        keepsAll = false;
    }

    private boolean isRaisedInEquality(int variable) {
        return centre[variable] > program.lower[variable]
                && IntStream.range(program.columnStarts[variable], program.columnStarts[variable + 1])
                        .map(e -> program.entryRow[e])
                        .anyMatch(row -> program.rowLower[row] == program.rowUpper[row]);
    }
}
