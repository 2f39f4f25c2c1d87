package dev.splitq.internal.space;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.linear.DualBound;
import dev.splitq.internal.linear.Rewrites;
import dev.splitq.internal.run.Partner;
import dev.splitq.internal.subproblem.Substitution;
import dev.splitq.internal.subproblem.Substitution.Demand;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.Penalty;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Subproblem;
import java.util.Optional;
import java.util.stream.IntStream;

/** A program within narrower bounds, as the subproblem of the variables that they leave free. */
public final class Restriction {
    /** The price of a violation as large as the row's largest coefficient, in the objective's largest coefficients. */
    private static final double VIOLATION_PRICE = 100;

    private final Program program;
    private final double[] start;
    private final boolean elastic;
    private final Substitution substitution;

    /**
     * Takes a point within the bounds.
     *
     * @param elastic whether the rows that it breaks become soft, so that partly mending them counts
     */
    Restriction(Program program, Box box, double[] start, boolean elastic) {
        this.elastic = elastic;
        this.program = program;
        this.start = start;
        int[] free = IntStream.range(0, program.size)
                .filter(i -> box.lower[i] < box.upper[i])
                .toArray();
        substitution = new Substitution(program, free.length);
        for (int i : free) {
            substitution.map(i, substitution.declare(program.model.type(i), box.lower[i], box.upper[i]), 0, 1);
        }
    }

    public int size() {
        return substitution.members().length;
    }

    public Subproblem subproblem(Hints hints) {
        return Subproblem.of(elastic ? elasticModel() : substitution.apply(start), substitution.project(start), hints);
    }

    /** Has the continuous relaxation solved. Its bound is not the program's, so it is left out. */
    public Optional<Relaxation> relax(Partner partner, Hints hints) {
        Model relaxed = Rewrites.relaxed(substitution.apply(start));
        if (relaxed.size() == 0) {
            return Optional.empty();
        }
        return partner.solve(Subproblem.of(relaxed, substitution.project(start), hints))
                .filter(answer ->
                        answer.multipliers().length > 0 && answer.best().feasible())
                .map(answer -> {
                    DualBound dual = DualBound.of(relaxed, answer.best().values(), answer.multipliers());
                    double[] costs = IntStream.range(0, size())
                            .mapToDouble(dual::reducedCost)
                            .toArray();
                    return new Relaxation(
                            program,
                            lift(answer.best().values()),
                            substitution.lift(new double[program.size], costs),
                            Double.NEGATIVE_INFINITY);
                });
    }

    private Model elasticModel() {
        double[] activities = program.activities(start);
        double largest = IntStream.range(0, program.size)
                .mapToDouble(i -> Math.abs(program.model.linear(i)))
                .max()
                .orElse(0);
        double price = VIOLATION_PRICE * (largest > 0 ? largest : 1);
        return substitution.apply(start, activities, (r, rest) -> {
            Constraint row = program.rows[r];
            Demand demand = Demand.remainder(row, rest);
            return !row.isHard() || row.admits(activities[r])
                    ? demand
                    : new Demand(
                            demand.lower(), demand.upper(), Penalty.LINEAR, price / Math.max(1, program.rowScale[r]));
        });
    }

    /** Returns all the program's values, given the subproblem's. */
    public double[] lift(double[] reduced) {
        return substitution.lift(start, reduced);
    }
}
