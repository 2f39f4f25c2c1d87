package dev.splitq.cli.internal.terminal;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A constraint that a solution breaks, with the value of its left-hand side. */
public record Violation(Constraint constraint, double activity) {
    /** Returns the broken constraints: the hard ones first, and the worst first among equals. */
    public static List<Violation> of(Model model, double[] values) {
        List<Violation> violations = new ArrayList<>();
        for (Constraint constraint : model.constraints()) {
            double activity = constraint.activity(values);
            if (!constraint.admits(activity)) {
                violations.add(new Violation(constraint, activity));
            }
        }
        if (violations.size() > 1) {
            violations.sort(Comparator.comparing((Violation each) -> each.constraint.isHard())
                    .thenComparingDouble(Violation::amount)
                    .reversed());
        }
        return violations;
    }

    public double amount() {
        return constraint.violation(activity);
    }

    public String describe() {
        String side = activity < constraint.lower()
                ? " < " + Text.number(constraint.lower())
                : " > " + Text.number(constraint.upper());
        String price = constraint.isHard() ? "" : ", soft, at a cost of " + Text.number(constraint.cost(activity));
        return constraint.name() + " by " + Text.number(amount()) + " (" + Text.number(activity) + side + ")" + price;
    }
}
