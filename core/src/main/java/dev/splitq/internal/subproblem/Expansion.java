package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.RowProducts;
import dev.splitq.internal.subproblem.Substitution.Demand;
import dev.splitq.internal.subproblem.Substitution.RowRule;
import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Multiplies out a program's objective and rows under a {@link Substitution}, in time near-linear in the result. */
final class Expansion {
    /** A table of all variables is quicker than a search while there are at most this many of them for each term. */
    private static final long VARIABLES_PER_TERM = 256;

    /**
     * The first {@code count} places of each array say that a variable is the base of its first term, plus scale times
     * target for each of its terms, which are adjacent. Those after the first {@code members} are followers'.
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Terms(int[] variables, int[] targets, double[] bases, double[] scales, int count, int members) {}

    private final Program program;
    private final Terms terms;
    private final int[] variables;
    private final int[] targets;
    private final double[] scales;
    private final double[] held;
    /** A variable's first term, which is negative for a held one. */
    private final IntUnaryOperator firstTerm;

    Expansion(Program program, Terms terms, double[] held) {
        this.program = program;
        this.terms = terms;
        this.held = held;
        variables = terms.variables();
        targets = terms.targets();
        scales = terms.scales();
        firstTerm = indexTerms();
    }

    void addObjective(ModelBuilder builder) {
        Model model = program.model;
        Couplings couplings = model.couplings();
        int sign = model.sense().sign();
        for (int t = 0; t < terms.count(); t++) {
            int i = variables[t];
            double scale = sign * scales[t];
            double slope = model.linear(i) + 2 * model.square(i) * base(i, firstTerm.applyAsInt(i));
            for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
                int j = couplings.neighbour(k);
                int first = firstTerm.applyAsInt(j);
                slope += couplings.weight(k) * base(j, first);
                for (int u = first; u > t && isTermOf(u, j); u++) {
                    builder.quadratic(targets[t], targets[u], couplings.weight(k) * scale * scales[u]);
                }
            }
            builder.linear(targets[t], slope * scale);
            for (int u = t; isTermOf(u, i) && model.square(i) != 0; u++) {
                builder.quadratic(targets[t], targets[u], (u == t ? 1 : 2) * model.square(i) * scale * scales[u]);
            }
        }
    }

    /** Adds each row that has a term. If they must be {@code sound}, rounding only ever eases them. */
    void addRows(ModelBuilder builder, RowDraft draft, double[] activities, RowRule rule, boolean sound) {
        int total = 0;
        for (int t = 0; t < terms.count(); t++) {
            total += program.columnSize(variables[t]);
        }
        long[] byRow = new long[total];
        int[] owners = new int[total];
        int[] entries = new int[total];
        total = 0;
        for (int t = 0; t < terms.count(); t++) {
            for (int e = program.columnStarts[variables[t]]; e < program.columnStarts[variables[t] + 1]; e++) {
                if (t < terms.members() || !program.definitions().defines(e)) {
                    byRow[total] = (long) program.entryRow[e] << Integer.SIZE | total;
                    owners[total] = t;
                    entries[total++] = e;
                }
            }
        }
        Arrays.sort(byRow, 0, total);
        for (int k = 0; k < total; ) {
            int row = (int) (byRow[k] >> Integer.SIZE);
            double part = 0;
            int inside = 0;
            boolean unchanged = true;
            for (; k < total && byRow[k] >> Integer.SIZE == row; k++) {
                int t = owners[(int) byRow[k]];
                part += expand(t, entries[(int) byRow[k]], draft);
                inside += isFirst(t) ? 1 : 0;
                unchanged &= terms.bases()[t] == 0 && scales[t] == 1;
            }
            // A row that is wholly inside keeps its own sides, free of rounding error.
            boolean whole = inside == program.rowSize(row);
            Demand demand = rule.demand(row, whole ? 0 : activities[row] - part);
            if (sound && !(whole && unchanged)) {
                demand = eased(row, demand);
            }
            boolean doubtful = program.isDelicate(row) && Double.isFinite(Math.min(demand.upper(), -demand.lower()));
            draft.finish(builder, program.rows[row].name(), demand, doubtful);
        }
    }

    /** The new row has smaller sides, and so may have a smaller tolerance than the old. */
    private Demand eased(int r, Demand demand) {
        Constraint row = program.rows[r];
        if (!row.isHard() || !program.isDelicate(r)) {
            return demand;
        }
        double rounding = program.rounding(r) + Program.ROUNDING * program.rowScale[r] - Model.TOLERANCE;
        double below = Math.max(0, rounding + row.tolerance(row.lower()));
        double above = Math.max(0, rounding + row.tolerance(row.upper()));
        return new Demand(demand.lower() - below, demand.upper() + above, demand.penalty(), demand.weight());
    }

    /** Adds what a term gives its row through an entry, and returns its variable's share of the held activity. */
    private double expand(int t, int entry, RowDraft draft) {
        RowProducts products = program.products;
        int i = variables[t];
        double base = base(i, firstTerm.applyAsInt(i));
        double square = products.square(entry);
        double slope = program.entryValue[entry] + 2 * square * base;
        double heldShare = program.entryValue[entry] + square * held[i];
        double baseShare = program.entryValue[entry] + square * base;
        for (int p = products.start(entry); p < products.end(entry); p++) {
            int j = program.entryVariable[products.partners[p]];
            int first = firstTerm.applyAsInt(j);
            double weight = products.weights[p];
            slope += weight * base(j, first);
            // A product of two replaced variables is shared between them.
            heldShare += weight * held[j] / (first < 0 ? 1 : 2);
            baseShare += weight * base(j, first) / (first < 0 ? 1 : 2);
            for (int u = first; u > t && isTermOf(u, j); u++) {
                draft.quadratic(targets[t], targets[u], weight * scales[t] * scales[u]);
            }
        }
        draft.linear(targets[t], slope * scales[t]);
        for (int u = t; square != 0 && isTermOf(u, i); u++) {
            draft.quadratic(targets[t], targets[u], (u == t ? 1 : 2) * square * scales[t] * scales[u]);
        }
        draft.constant(isFirst(t) ? baseShare * base : 0);
        return isFirst(t) ? heldShare * held[i] : 0;
    }

    /** Returns a variable's value where the new variables are 0. */
    private double base(int variable, int first) {
        return first < 0 ? held[variable] : terms.bases()[first];
    }

    private boolean isFirst(int term) {
        return term == 0 || variables[term - 1] != variables[term];
    }

    private boolean isTermOf(int term, int variable) {
        return term < terms.count() && variables[term] == variable;
    }

    private IntUnaryOperator indexTerms() {
        if (program.size <= VARIABLES_PER_TERM * terms.count()) {
            int[] table = new int[program.size];
            for (int t = terms.count() - 1; t >= 0; t--) {
                table[variables[t]] = t + 1;
            }
            return variable -> table[variable] - 1;
        }
        int[] sorted = Arrays.copyOf(variables, terms.count());
        Arrays.sort(sorted);
        int[] table = new int[sorted.length];
        for (int t = sorted.length - 1; t >= 0; t--) {
            table[Arrays.binarySearch(sorted, variables[t])] = t;
        }
        return variable -> {
            int found = Arrays.binarySearch(sorted, variable);
            return found < 0 ? -1 : table[found];
        };
    }
}
