package dev.splitq.internal.constrained;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Propagation;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Incumbent;
import dev.splitq.internal.subproblem.Substitution;
import dev.splitq.internal.subproblem.Trail;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.stream.IntStream;

/** A user's model as a program to minimise, without fixed variables and with binaries in place of spins. */
public final class Reduction {
    private final Model original;
    private final boolean infeasible;
    private final double[] held;
    private final Substitution substitution;
    private final Program program;

    /** Reduces a model. With {@code presolve}, discrete variables take the bounds that the rows imply. */
    public Reduction(Model original, boolean presolve) {
        this.original = original;
        Propagation implied = new Propagation(original);
        infeasible = !implied.run();
        held = Incumbent.origin(original);
        double[] lower = new double[held.length];
        double[] upper = new double[held.length];
        for (int i = 0; i < held.length; i++) {
            boolean tighten = presolve && !infeasible && original.type(i) != VarType.REAL;
            lower[i] = tighten ? implied.lower(i) : original.lower(i);
            upper[i] = tighten ? implied.upper(i) : original.upper(i);
            held[i] = lower[i] == upper[i] ? lower[i] : held[i];
        }
        int[] free =
                IntStream.range(0, held.length).filter(i -> lower[i] < upper[i]).toArray();
        substitution = new Substitution(Program.of(original), free.length);
        for (int i : free) {
            if (original.type(i) != VarType.REAL && (original.type(i) == VarType.SPIN || upper[i] - lower[i] == 1)) {
                substitution.map(i, substitution.declare(VarType.BINARY, 0, 1), lower[i], upper[i] - lower[i]);
            } else {
                substitution.map(i, substitution.declare(original.type(i), lower[i], upper[i]), 0, 1);
            }
        }
        program = Program.of(substitution.apply(held), y -> original.name(free[y]));
    }

    public Program program() {
        return program;
    }

    /** Returns whether bound propagation has proven that no point is feasible. */
    public boolean infeasible() {
        return infeasible;
    }

    /** Returns the number of variables that are gone. */
    public int removed() {
        return original.size() - program.size;
    }

    /** Returns the original index of one of the program's variables. */
    public int source(int variable) {
        return substitution.members()[variable];
    }

    /** Returns the original model's values. */
    public double[] lift(double[] reduced) {
        return substitution.lift(held, reduced);
    }

    /** Offers a point to the run, and returns whether it is the best so far. */
    public boolean offer(Trail point, Incumbent incumbent) {
        Solution solution = Solution.of(point);
        return incumbent.offer(lift(solution.values()), solution.credit());
    }

    /** Returns the point nearest to a solution of the original model, and credits any difference to presolve. */
    public Trail enter(double[] values) {
        double[] reduced = substitution.project(values);
        double gain = original.sense().sign() * (original.objective(values) - original.objective(lift(reduced)));
        return new Trail(new Point(program, reduced), Credit.NONE.plus(Credit.PRESOLVE, gain));
    }
}
