package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Replaces some variables of a program, the members, by {@code base + scale * y} and holds the others. Members may share
 * a {@code y}. Presolve, blocks and contraction are all substitutions.
 *
 * <p>The resulting model is to be minimised, and differs from the program's cost by a constant. Building it takes time
 * near-linear in the members' terms, however long the rows are.
 */
public final class Substitution {
    /** What a row asks of the members' part of its left-hand side. */
    public record Demand(double lower, double upper, Penalty penalty, double weight) {
        /** Asks for what the held variables, which contribute {@code rest}, leave of a row. */
        public static Demand remainder(Constraint row, double rest) {
            return new Demand(row.lower() - rest, row.upper() - rest, row.penalty(), row.weight());
        }
    }

    /** Decides what becomes of each row that touches a member. */
    public interface RowRule {
        Demand demand(int row, double rest);
    }

    private record Domain(VarType type, double lower, double upper) {}

    private final Program program;
    private final List<Domain> domains = new ArrayList<>();
    private final int[] members;
    private final int[] targets;
    private final double[] bases;
    private final double[] scales;
    private int count;

    /** Starts a substitution that will get exactly {@code memberCount} members. */
    public Substitution(Program program, int memberCount) {
        this.program = program;
        members = new int[memberCount];
        targets = new int[memberCount];
        bases = new double[memberCount];
        scales = new double[memberCount];
    }

    /** Adds a new variable and returns its index. An integer from 0 to 1 becomes a binary. */
    public int declare(VarType type, double lower, double upper) {
        boolean bit = type == VarType.INTEGER && lower == 0 && upper == 1;
        domains.add(new Domain(bit ? VarType.BINARY : type, lower, upper));
        return domains.size() - 1;
    }

    /** Replaces one of the program's variables by {@code base + scale * target}. */
    public void map(int variable, int target, double base, double scale) {
        members[count] = variable;
        targets[count] = target;
        bases[count] = base;
        scales[count++] = scale;
    }

    /** Returns the members, in the order in which they were mapped. The caller must not change them. */
    public int[] members() {
        return members;
    }

    /** Returns the value of the member at a position, given the new variables. */
    public double valueAt(int position, double[] reduced) {
        return bases[position] + scales[position] * reduced[targets[position]];
    }

    /** Returns all the program's values, given the held ones and the new variables. */
    public double[] lift(double[] held, double[] reduced) {
        double[] values = held.clone();
        for (int m = 0; m < count; m++) {
            values[members[m]] = valueAt(m, reduced);
        }
        return values;
    }

    /** Returns the values of the new variables that come nearest to the program's. */
    public double[] project(double[] values) {
        double[] reduced = new double[domains.size()];
        for (int m = 0; m < count; m++) {
            Domain domain = domains.get(targets[m]);
            double exact = (values[members[m]] - bases[m]) / scales[m];
            reduced[targets[m]] = Math.max(domain.lower(), Math.min(domain.upper(), exact)) + 0.0;
        }
        return reduced;
    }

    /** Returns the model in the new variables, where each row asks for what the held values leave of it. */
    public Model apply(double[] held) {
        return apply(held, program.activities(held), (row, rest) -> Demand.remainder(program.rows[row], rest));
    }

    /** Returns the model in the new variables. Rows that no value of theirs can change or violate are left out. */
    public Model apply(double[] held, double[] activities, RowRule rule) {
        ModelBuilder builder = Model.builder().numbered(domains.size(), 0, VarType.BINARY);
        for (int y = 0; y < domains.size(); y++) {
            Domain domain = domains.get(y);
            builder.domain(y, domain.type(), domain.lower(), domain.upper());
        }
        addObjective(builder, held);
        addRows(builder, held, activities, rule);
        return builder.build();
    }

    private void addObjective(ModelBuilder builder, double[] held) {
        Model model = program.model;
        Couplings couplings = model.couplings();
        IntUnaryOperator positions = positions();
        int sign = model.sense().sign();
        for (int m = 0; m < count; m++) {
            int i = members[m];
            double slope = model.linear(i) + 2 * model.square(i) * bases[m];
            for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
                int other = positions.applyAsInt(couplings.neighbour(k));
                slope += couplings.weight(k) * (other < 0 ? held[couplings.neighbour(k)] : bases[other]);
                if (other > m) {
                    builder.quadratic(
                            targets[m], targets[other], sign * couplings.weight(k) * scales[m] * scales[other]);
                }
            }
            builder.linear(targets[m], sign * slope * scales[m]);
            builder.quadratic(targets[m], targets[m], sign * model.square(i) * scales[m] * scales[m]);
        }
    }

    /** Returns the map from a variable to its position among the members, which is negative for a held one. */
    private IntUnaryOperator positions() {
        if (program.size <= 256L * count) {
            int[] table = new int[program.size];
            for (int m = 0; m < count; m++) {
                table[members[m]] = m + 1;
            }
            return variable -> table[variable] - 1;
        }
        int[] sorted = members.clone();
        Arrays.sort(sorted);
        int[] table = new int[count];
        for (int m = 0; m < count; m++) {
            table[Arrays.binarySearch(sorted, members[m])] = m;
        }
        return variable -> {
            int found = Arrays.binarySearch(sorted, variable);
            return found < 0 ? -1 : table[found];
        };
    }

    private void addRows(ModelBuilder builder, double[] held, double[] activities, RowRule rule) {
        int total = 0;
        for (int member : members) {
            total += program.columnStarts[member + 1] - program.columnStarts[member];
        }
        long[] byRow = new long[total];
        int[] owners = new int[total];
        double[] coefficients = new double[total];
        for (int m = 0, t = 0; m < count; m++) {
            for (int e = program.columnStarts[members[m]]; e < program.columnStarts[members[m] + 1]; e++, t++) {
                byRow[t] = (long) program.entryRow[e] << 32 | t;
                owners[t] = m;
                coefficients[t] = program.entryValue[e];
            }
        }
        Arrays.sort(byRow);
        double[] sums = new double[domains.size()];
        int[] touched = new int[count];
        for (int k = 0; k < total; ) {
            int row = (int) (byRow[k] >> 32);
            double part = 0;
            double constant = 0;
            int terms = 0;
            for (; k < total && byRow[k] >> 32 == row; k++) {
                int m = owners[(int) byRow[k]];
                double coefficient = coefficients[(int) byRow[k]];
                part += coefficient * held[members[m]];
                constant += coefficient * bases[m];
                sums[targets[m]] += coefficient * scales[m];
                touched[terms++] = targets[m];
            }
            // A row that is wholly inside keeps its own bounds, free of rounding error.
            double rest = terms == program.rows[row].size() ? 0 : activities[row] - part;
            addRow(builder, row, rule.demand(row, rest), constant, sums, Arrays.copyOf(touched, terms));
        }
    }

    /** Adds one row, and clears its coefficients from {@code sums}. */
    private void addRow(ModelBuilder builder, int row, Demand demand, double constant, double[] sums, int[] touched) {
        ConstraintBuilder constraint = builder.constraint(program.rows[row].name());
        double residue = domains.size() < count ? 1e-13 * program.rowScale[row] : 0;
        double least = 0;
        double most = 0;
        for (int y : touched) {
            if (Math.abs(sums[y]) > residue) {
                constraint.linear(y, sums[y]);
                Domain domain = domains.get(y);
                least += sums[y] * (sums[y] > 0 ? domain.lower() : domain.upper());
                most += sums[y] * (sums[y] > 0 ? domain.upper() : domain.lower());
            }
            sums[y] = 0;
        }
        double lower = demand.lower() - constant;
        double upper = demand.upper() - constant;
        if (least < most && (least < lower || most > upper)) {
            if (demand.penalty() != Penalty.HARD) {
                constraint.soft(demand.weight(), demand.penalty());
            }
            constraint.between(lower, upper);
        }
    }
}
