package dev.splitq.internal.presolve;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.subproblem.Substitution;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A model as a program to minimise: without fixed variables or redundant rows, and with binaries in place of spins. The
 * Ising reductions then remove what they can of the variables that no row touches. Time is near-linear in the terms.
 */
public final class Presolve {
    private static final int LARGE = 50_000;

    private final boolean infeasible;
    private final Rewrite rewrite;
    private final int[] sources;
    private final Program program;

    /** Reduces a model. Unless {@code thorough}, it removes only the variables that their own bounds fix. */
    public Presolve(Model original, boolean thorough, Deadline deadline) {
        Program whole = Program.of(original);
        Box implied = Box.of(original);
        infeasible = !implied.tighten(whole);
        double[] held = Pool.origin(original);
        double[] lower = new double[held.length];
        double[] upper = new double[held.length];
        for (int i = 0; i < held.length; i++) {
            boolean tighten = thorough && !infeasible && original.type(i) != VarType.REAL;
            lower[i] = tighten ? implied.lower[i] : original.lower(i);
            upper[i] = tighten ? implied.upper[i] : original.upper(i);
            held[i] = lower[i] == upper[i] ? lower[i] : held[i];
        }
        if (isLargeAndIrreducible(whole, lower, upper)) {
            rewrite = Rewrite.identity(original);
            sources = IntStream.range(0, held.length).toArray();
            program = whole;
            return;
        }
        boolean[] delicate = inDelicateRows(whole, lower, upper);
        int[] free = IntStream.range(0, held.length)
                .filter(i -> lower[i] < upper[i] || delicate[i])
                .toArray();
        Substitution substitution = new Substitution(whole, free.length);
        for (int i : free) {
            VarType type = original.type(i);
            double range = upper[i] - lower[i];
            if (type == VarType.SPIN ? range > 0 : type != VarType.REAL && range == 1 && !delicate[i]) {
                substitution.map(i, substitution.declare(VarType.BINARY, 0, 1), lower[i], range);
            } else {
                substitution.map(
                        i,
                        substitution.declare(type == VarType.SPIN ? VarType.INTEGER : type, lower[i], upper[i]),
                        0,
                        1);
            }
        }
        Rewrite unfixed = new Rewrite(
                substitution.apply(held), reduced -> substitution.lift(held, reduced), substitution::project, true);
        // An Ising model is reduced later, on its own fast path.
        Optional<FreeBits> bits =
                thorough && !unfixed.model().isIsing() ? FreeBits.reduce(unfixed.model(), deadline) : Optional.empty();
        rewrite = bits.map(reduced -> unfixed.then(reduced.rewrite())).orElse(unfixed);
        sources =
                bits.map(reduced -> reduced.kept().map(y -> free[y]).toArray()).orElse(free);
        program = Program.of(rewrite.model(), y -> original.name(sources[y]));
    }

    /** Returns whether a model is already a program of free binaries under equalities, whose copy would take seconds. */
    private static boolean isLargeAndIrreducible(Program whole, double[] lower, double[] upper) {
        Model model = whole.model;
        return whole.size >= LARGE
                && model.sense() == Sense.MINIMIZE
                && model.offset() == 0
                && model.ownSize() == whole.size
                && Arrays.equals(whole.rowLower, whole.rowUpper)
                && IntStream.range(0, whole.size)
                        .allMatch(
                                i -> model.type(i) == VarType.BINARY && lower[i] < upper[i] && whole.columnSize(i) > 0);
    }

    /** Marks the variables of the delicate rows that are still open. They are neither removed nor shifted. */
    private static boolean[] inDelicateRows(Program program, double[] lower, double[] upper) {
        boolean[] marked = new boolean[program.size];
        for (int row : IntStream.range(0, program.rows.length)
                .filter(program::isDelicate)
                .toArray()) {
            int[] variables = IntStream.range(0, program.rowSize(row))
                    .map(k -> program.rowVariable(row, k))
                    .toArray();
            if (IntStream.of(variables).anyMatch(i -> lower[i] < upper[i])) {
                IntStream.of(variables).forEach(i -> marked[i] = true);
            }
        }
        return marked;
    }

    public Program program() {
        return program;
    }

    /** Returns the ways between the program's solutions and the original model's. */
    public Rewrite rewrite() {
        return rewrite;
    }

    /** Returns whether bound propagation has proven that no point is feasible. */
    public boolean infeasible() {
        return infeasible;
    }

    /** Returns the original index of one of the program's variables. */
    public int source(int variable) {
        return sources[variable];
    }

    /** Returns the program's point that is nearest to a solution of the original model. */
    public Point enter(double[] values) {
        return new Point(program, rewrite.project().apply(values));
    }
}
