package dev.splitq.internal.space;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Run;

/** The {@link Space} in which a model is searched, and the ways between its candidates and the model's solutions. */
public interface Formulation<V> {
    Space<V> space();

    /** Returns the candidate that stands for a solution with the given credit, and is at least as good. */
    Candidate<V> enter(double[] values, Credit credit);

    /** Returns a random starting point, which may break rows. */
    Candidate<V> random(long seed);

    /** Returns the starting point of a run that was given none. */
    Candidate<V> first();

    /** Returns the model's solution for a candidate's values. */
    double[] lift(V values);

    /** Returns the number of the model's variables that exact reductions removed. */
    default int removed() {
        return 0;
    }

    /** Returns the formulation of a presolved program. It may call a backend, on components whose optimum that can prove. */
    static Formulation<?> of(Run run, Program program, int blockSize, long seed) {
        return program.model.isIsing()
                ? new SpinFormulation(run, program.model, blockSize, seed)
                : new ProgramSpace(run, program, blockSize);
    }
}
