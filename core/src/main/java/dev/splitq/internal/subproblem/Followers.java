package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.Definitions;
import dev.splitq.internal.evaluator.Move;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.subproblem.Substitution.Demand;
import dev.splitq.internal.subproblem.Substitution.RowRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lets the defined variables outside a block follow its members, so that they take no qubit and their rows no penalty.
 * Each changes by the sum of what the members' steps would do to it one at a time. That is exact for a slack, and for a
 * product with one factor in the block. Otherwise it is a linearisation, and the merge judges the true change.
 */
final class Followers {
    private record Effect(int defined, int member, double rate) {}

    private final Point point;
    private final Program program;
    private final Definitions definitions;
    private final Set<Integer> inside;
    private final List<Effect> effects = new ArrayList<>();

    private Followers(Point point, int[] members) {
        this.point = point;
        program = point.program;
        definitions = program.definitions();
        inside = Arrays.stream(members).boxed().collect(Collectors.toSet());
    }

    /** Adds the followers to a substitution, and returns the rule with their own rows eased as far as they can give way. */
    static RowRule addTo(Substitution substitution, Point point, RowRule rule) {
        if (point.program.definitions().count() == 0) {
            return rule;
        }
        Followers followers = new Followers(point, substitution.members());
        for (int m = 0; m < substitution.members().length; m++) {
            followers.measure(m, substitution.members()[m]);
        }
        followers.effects.sort(Comparator.comparingInt(Effect::defined));
        followers.effects.forEach(e -> substitution.follow(e.defined(), e.member(), e.rate(), point.values));
        return (row, rest) -> followers.eased(row, rule.demand(row, rest));
    }

    private void measure(int position, int member) {
        double value = point.value(member);
        double step = program.nearest(member, value < program.upper[member] ? value + 1 : value - 1) - value;
        Move move = point.trial();
        move.add(member, step);
        move.settle();
        for (int k = 1; k < move.size(); k++) {
            int defined = move.variable(k);
            if (!inside.contains(defined)) {
                effects.add(new Effect(defined, position, unclamped(defined, move) / step));
            }
        }
        // A slack at its bound has not moved, but would with a step that another member makes room for.
        for (int e = program.columnStarts[member]; e < program.columnStarts[member + 1] && step != 0; e++) {
            int defined = definitions.definedBy(program.entryRow[e]);
            if (defined >= 0
                    && move.steps[defined] == 0
                    && !inside.contains(defined)
                    && unclamped(defined, move) != 0) {
                effects.add(new Effect(defined, position, unclamped(defined, move) / step));
            }
        }
    }

    /** Returns the step that would keep a defining equality as it was, whatever the bounds. */
    private double unclamped(int defined, Move move) {
        for (int e = program.columnStarts[defined]; e < program.columnStarts[defined + 1]; e++) {
            int row = program.entryRow[e];
            if (definitions.defines(e) && program.rowLower[row] == program.rowUpper[row]) {
                return move.steps[defined] - (move.activity(row) - point.activities[row]) / program.entryValue[e];
            }
        }
        return move.steps[defined];
    }

    private Demand eased(int row, Demand demand) {
        int defined = definitions.definedBy(row);
        if (defined < 0 || inside.contains(defined)) {
            return demand;
        }
        // The range of a sum of products is known only loosely, and would cost slack qubits for nothing.
        boolean free = program.rows[row].isQuadratic() && !point.breaks(row);
        double raise = free ? Double.POSITIVE_INFINITY : definitions.leeway(row, 1, point.values);
        double drop = free ? Double.POSITIVE_INFINITY : definitions.leeway(row, -1, point.values);
        return new Demand(demand.lower() - raise, demand.upper() + drop, demand.penalty(), demand.weight());
    }
}
