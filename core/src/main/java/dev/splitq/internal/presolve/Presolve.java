package dev.splitq.internal.presolve;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Propagation;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.subproblem.Substitution;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A model as a program to minimise: without fixed variables or redundant rows, and with binaries in place of spins. The
 * Ising reductions then remove what they can of the variables that no row touches. Time is near-linear in the terms.
 */
public final class Presolve {
    private final boolean infeasible;
    private final Rewrite rewrite;
    private final int[] sources;
    private final Program program;

    /** Reduces a model. Unless {@code thorough}, it removes only the variables that their own bounds fix. */
    public Presolve(Model original, boolean thorough, Deadline deadline) {
        Propagation implied = new Propagation(original);
        infeasible = !implied.run();
        double[] held = Pool.origin(original);
        double[] lower = new double[held.length];
        double[] upper = new double[held.length];
        for (int i = 0; i < held.length; i++) {
            boolean tighten = thorough && !infeasible && original.type(i) != VarType.REAL;
            lower[i] = tighten ? implied.lower(i) : original.lower(i);
            upper[i] = tighten ? implied.upper(i) : original.upper(i);
            held[i] = lower[i] == upper[i] ? lower[i] : held[i];
        }
        int[] free =
                IntStream.range(0, held.length).filter(i -> lower[i] < upper[i]).toArray();
        Substitution substitution = new Substitution(Program.of(original), free.length);
        for (int i : free) {
            if (original.type(i) != VarType.REAL && (original.type(i) == VarType.SPIN || upper[i] - lower[i] == 1)) {
                substitution.map(i, substitution.declare(VarType.BINARY, 0, 1), lower[i], upper[i] - lower[i]);
            } else {
                substitution.map(i, substitution.declare(original.type(i), lower[i], upper[i]), 0, 1);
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
