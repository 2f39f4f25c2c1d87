package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    record Domain(VarType type, double lower, double upper) {}

    private final Program program;
    private final List<Domain> domains = new ArrayList<>();
    private final int[] members;

    /** The terms: one for each member, and then those of the followers, where one variable's are adjacent. */
    private int[] variables;

    private int[] targets;
    private double[] bases;
    private double[] scales;
    private int count;

    /** Starts a substitution that will get exactly {@code memberCount} members. */
    public Substitution(Program program, int memberCount) {
        this.program = program;
        members = new int[memberCount];
        variables = members;
        targets = new int[memberCount];
        bases = new double[memberCount];
        scales = new double[memberCount];
    }

    /** Returns the substitution that gives every variable a copy of itself. */
    public static Substitution identity(Program program) {
        Substitution identity = new Substitution(program, program.size);
        for (int i = 0; i < program.size; i++) {
            identity.keep(i);
        }
        return identity;
    }

    /** Adds a new variable and returns its index. An integer from 0 to 1 becomes a binary. */
    public int declare(VarType type, double lower, double upper) {
        boolean bit = type == VarType.INTEGER && lower == 0 && upper == 1;
        domains.add(new Domain(bit ? VarType.BINARY : type, lower, upper));
        return domains.size() - 1;
    }

    /** Replaces one of the program's variables by {@code base + scale * target}. */
    public void map(int variable, int target, double base, double scale) {
        variables[count] = variable;
        targets[count] = target;
        bases[count] = base;
        scales[count++] = scale;
    }

    /** Replaces a variable by a new one with the same type and bounds. */
    void keep(int variable) {
        Model model = program.model;
        map(variable, declare(model.type(variable), model.lower(variable), model.upper(variable)), 0, 1);
    }

    /**
     * Lets a defined variable change by {@code rate} times a member's change from its held value, outside its own rows.
     * Call it after every member is mapped, with one variable's calls in a row.
     */
    void follow(int defined, int position, double rate, double[] held) {
        if (count == variables.length) {
            variables = Arrays.copyOf(variables, 2 * count);
            targets = Arrays.copyOf(targets, 2 * count);
            bases = Arrays.copyOf(bases, 2 * count);
            scales = Arrays.copyOf(scales, 2 * count);
        }
        map(defined, targets[position], held[defined], rate * scales[position]);
        int first = count - 1;
        while (variables[first - 1] == defined) {
            first--;
        }
        bases[first] += rate * (bases[position] - held[members[position]]);
    }

    /** Returns whether some variable follows the members. */
    boolean hasFollowers() {
        return count > members.length;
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
        for (int m = 0; m < members.length; m++) {
            values[members[m]] = valueAt(m, reduced);
        }
        return values;
    }

    /** Returns the values of the new variables that come nearest to the program's. */
    public double[] project(double[] values) {
        double[] reduced = new double[domains.size()];
        for (int m = 0; m < members.length; m++) {
            Domain domain = domains.get(targets[m]);
            double exact = (values[members[m]] - bases[m]) / scales[m];
            reduced[targets[m]] = Math.max(domain.lower(), Math.min(domain.upper(), exact)) + 0.0;
        }
        return reduced;
    }

    /**
     * Returns the model in the new variables, where each row asks for what the held values leave of it. No feasible point
     * is lost to rounding: a {@linkplain Program#isDelicate delicate} row that changes is eased by what that may cost.
     */
    public Model apply(double[] held) {
        return build(
                held, program.activities(held), (row, rest) -> Demand.remainder(program.rows[row], rest), true, null);
    }

    /** Returns the model in the new variables. Rows that no value of theirs can change or violate are left out. */
    public Model apply(double[] held, double[] activities, RowRule rule) {
        return build(held, activities, rule, false, null);
    }

    /** Returns a model to minimise with each quadratic row replaced by its tangent plane at a point. */
    static Model linearised(Model model, double[] at) {
        Program program = Program.of(model);
        RowRule same = (row, rest) -> Demand.remainder(program.rows[row], rest);
        return identity(program).build(at, program.activities(at), same, false, at);
    }

    private Model build(
            double[] held, double[] activities, RowRule rule, boolean sound, double @Nullable [] tangentAt) {
        ModelBuilder builder = Model.builder().numbered(domains.size(), 0, VarType.BINARY);
        for (int y = 0; y < domains.size(); y++) {
            Domain domain = domains.get(y);
            builder.domain(y, domain.type(), domain.lower(), domain.upper());
        }
        Expansion expansion = new Expansion(
                program, new Expansion.Terms(variables, targets, bases, scales, count, members.length), held);
        expansion.addObjective(builder);
        expansion.addRows(builder, new RowDraft(domains, tangentAt), activities, rule, sound);
        return builder.build();
    }
}
