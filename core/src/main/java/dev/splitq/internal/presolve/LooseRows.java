package dev.splitq.internal.presolve;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Sweep;
import dev.splitq.internal.subproblem.Substitution;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Drops rows that presolve cannot prove redundant, but that a search is unlikely to meet. What is left is an Ising model,
 * with its reductions and vector kernels. It is a relaxation: the pool still holds each of its solutions to the rows.
 */
public final class LooseRows {
    private LooseRows() {}

    /** Returns a program of binaries without its rows, if they all hold at a random point and at a local minimum below it. */
    public static Optional<Rewrite> dropFrom(Program program, long seed) {
        Model model = program.model;
        if (IntStream.range(0, program.size).anyMatch(i -> model.type(i) != VarType.BINARY)
                || model.constraints().stream().anyMatch(row -> !row.isHard() || row.lower() == row.upper())) {
            return Optional.empty();
        }
        double[] values = new SplittableRandom(seed)
                .ints(program.size, 0, 2)
                .asDoubleStream()
                .toArray();
        if (!model.isFeasible(values)) {
            return Optional.empty();
        }
        Program relaxed = new Program(model, List.of(), Box.of(model));
        Point point = new Point(relaxed, values);
        Sweep.pass(point);
        if (!model.isFeasible(point.values)) {
            return Optional.empty();
        }
        Substitution same = new Substitution(relaxed, program.size);
        for (int i = 0; i < program.size; i++) {
            same.map(i, same.declare(VarType.BINARY, 0, 1), 0, 1);
        }
        return Optional.of(Rewrite.identity(same.apply(values)));
    }
}
