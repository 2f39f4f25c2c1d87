package dev.splitq.classical.internal.program;

import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.model.Constraint;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Makes models that a solver can take from ones that it cannot. Variables keep their indices unless some are held. */
public final class Rewrites {
    private Rewrites() {}

    /** Makes some soft rows hard, adding real variables that take up their violation and pay its price. */
    public static Model hardened(Model model, Predicate<Constraint> chosen) {
        Predicate<Constraint> changes = row -> !row.isHard() && chosen.test(row);
        return model.constraints().stream().noneMatch(changes) ? model : rewrite(model, model::type, changes);
    }

    /** Makes every variable real and every row hard. */
    public static Model relaxed(Model model) {
        return rewrite(model, variable -> VarType.REAL, row -> !row.isHard());
    }

    /** Writes an Ising model in binaries, where 1 stands for spin +1. */
    public static Model binary(Ising ising) {
        ModelBuilder builder =
                Model.builder().numbered(ising.size(), 0, VarType.BINARY).constant(ising.offset());
        Couplings couplings = ising.couplings();
        for (int i = 0; i < ising.size(); i++) {
            builder.linear(i, 2 * ising.field(i)).constant(-ising.field(i));
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                double weight = couplings.weight(k);
                builder.quadratic(i, couplings.neighbour(k), 2 * weight);
                builder.linear(i, -2 * weight).constant(weight / 2);
            }
        }
        return builder.build();
    }

    /** Keeps some variables, numbered by their positions, and some rows. The other variables are held at their values. */
    public static Model restricted(Model model, IndexSet kept, List<Constraint> rows, double[] values) {
        ModelBuilder builder = Model.builder();
        Couplings couplings = model.couplings();
        for (int p = 0; p < kept.size(); p++) {
            int i = kept.get(p);
            builder.variable("x" + p, model.type(i), model.lower(i), model.upper(i));
            builder.linear(p, model.linear(i)).quadratic(p, p, model.square(i));
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                int other = kept.positionOf(couplings.neighbour(k));
                if (other < 0) {
                    builder.linear(p, couplings.weight(k) * values[couplings.neighbour(k)]);
                } else if (other < p) {
                    builder.quadratic(p, other, couplings.weight(k));
                }
            }
        }
        for (Constraint row : rows) {
            ConstraintBuilder copy = builder.constraint(row.name());
            double held = 0;
            for (int k = 0; k < row.size(); k++) {
                if (kept.contains(row.variable(k))) {
                    copy.linear(kept.positionOf(row.variable(k)), row.coefficient(k));
                } else {
                    held += row.coefficient(k) * values[row.variable(k)];
                }
            }
            if (!row.isHard()) {
                copy.soft(row.weight(), row.penalty());
            }
            copy.between(row.lower() - held, row.upper() - held);
        }
        return builder.build();
    }

    private static Model rewrite(Model model, IntFunction<VarType> types, Predicate<Constraint> harden) {
        ModelBuilder builder = Model.builder().constant(model.offset());
        for (int i = 0; i < model.size(); i++) {
            builder.variable("x" + i, types.apply(i), model.lower(i), model.upper(i));
        }
        Couplings couplings = model.couplings();
        for (int i = 0; i < model.size(); i++) {
            builder.linear(i, model.linear(i)).quadratic(i, i, model.square(i));
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                if (couplings.neighbour(k) > i) {
                    builder.quadratic(i, couplings.neighbour(k), couplings.weight(k));
                }
            }
        }
        for (Constraint row : model.constraints()) {
            ConstraintBuilder copy = builder.constraint(row.name());
            for (int k = 0; k < row.size(); k++) {
                copy.linear(row.variable(k), row.coefficient(k));
            }
            if (harden.test(row)) {
                addViolation(builder, copy, row, 1);
                addViolation(builder, copy, row, -1);
            } else if (!row.isHard()) {
                copy.soft(row.weight(), row.penalty());
            }
            copy.between(row.lower(), row.upper());
        }
        return builder.build();
    }

    private static void addViolation(ModelBuilder builder, ConstraintBuilder copy, Constraint row, int sign) {
        if (Double.isFinite(sign > 0 ? row.lower() : row.upper())) {
            int violation = builder.real("x" + builder.size(), 0, Double.POSITIVE_INFINITY)
                    .index();
            copy.linear(violation, sign);
            if (row.penalty() == Penalty.LINEAR) {
                builder.linear(violation, row.weight());
            } else {
                builder.quadratic(violation, violation, row.weight());
            }
        }
    }
}
