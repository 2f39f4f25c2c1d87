package dev.splitq.internal.io.lp;

import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.PortableNames;
import dev.splitq.internal.linear.QuadraticTerms;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Writes the part of the LP format that CPLEX, HiGHS and dimod all read alike. */
public final class LpWriter {
    private static final int LINE_WIDTH = 100;

    private final Model model;
    private final Writer out;
    private final boolean escaped;
    private final String[] names;
    private final Set<String> rowNames = new HashSet<>();
    private int column;

    public LpWriter(Model model, Writer out) {
        this.model = model;
        this.out = out;
        escaped = PortableNames.needsEscapes(model);
        names = PortableNames.variables(model, escaped);
    }

    public void write() throws IOException {
        if (escaped) {
            line("\\ " + PortableNames.COMMENT);
        }
        line(model.sense() == Sense.MAXIMIZE ? "Maximize" : "Minimize");
        objective();
        line("Subject To");
        for (Constraint row : model.constraints()) {
            constraint(row);
        }
        line("Bounds");
        for (int i = 0; i < names.length; i++) {
            if (!isFreeBit(model, i)) {
                line(" " + bound(model.lower(i)) + " <= " + names[i] + " <= " + bound(model.upper(i)));
            }
        }
        list("Binaries", i -> isFreeBit(model, i));
        list("Generals", i -> !isFreeBit(model, i) && model.type(i) != VarType.REAL);
        line("End");
    }

    /** A fixed binary is written as an integer, because some readers reset a binary's bounds. */
    public static boolean isFreeBit(Model model, int variable) {
        return model.type(variable) == VarType.BINARY && model.lower(variable) < model.upper(variable);
    }

    private void objective() throws IOException {
        word("obj:");
        // Zeros are written too, so that the variables keep their order.
        for (int i = 0; i < names.length; i++) {
            term(model.linear(i), names[i]);
        }
        if (QuadraticTerms.inObjective(model)) {
            word("+ [");
            QuadraticTerms.forEach(model, (i, j, weight) -> product(2 * weight, i, j));
            word("] / 2");
        }
        if (model.offset() != 0) {
            word(signed(model.offset()));
        }
        line("");
    }

    private void constraint(Constraint row) throws IOException {
        if (row.lower() == row.upper()) {
            side(row, "", "=", row.upper());
        } else if (row.upper() == Double.POSITIVE_INFINITY) {
            side(row, "", ">=", Math.max(-1e30, row.lower()));
        } else if (row.lower() == Double.NEGATIVE_INFINITY) {
            side(row, "", "<=", row.upper());
        } else {
            // Readers agree on no syntax for a range.
            side(row, "_lower", ">=", row.lower());
            side(row, "_upper", "<=", row.upper());
        }
    }

    private void side(Constraint row, String suffix, String relation, double limit) throws IOException {
        word(PortableNames.unique(PortableNames.spell(row.name(), escaped) + suffix, rowNames) + ":");
        Constraint linear = row.linearPart();
        for (int k = 0; k < linear.size(); k++) {
            term(linear.coefficient(k), names[linear.variable(k)]);
        }
        if (row.isQuadratic()) {
            // Unlike the objective's, a row's bracket is not halved.
            word(linear.size() == 0 ? "[" : "+ [");
            for (int k = 0; k < row.productCount(); k++) {
                product(row.productCoefficient(k), row.firstFactor(k), row.secondFactor(k));
            }
            word("]");
        } else if (linear.size() == 0 && names.length > 0) {
            term(0, names[0]);
        }
        line(" " + relation + " " + Numbers.format(limit));
    }

    private void list(String heading, IntPredicate member) throws IOException {
        int[] members = IntStream.range(0, names.length).filter(member).toArray();
        if (members.length > 0) {
            line(heading);
            for (int variable : members) {
                word(names[variable]);
            }
            line("");
        }
    }

    private void product(double coefficient, int first, int second) throws IOException {
        // SCIP does not read a blank after ^.
        term(coefficient, names[first] + (first == second ? " ^2" : " * " + names[second]));
    }

    private void term(double coefficient, String factors) throws IOException {
        word(signed(coefficient) + " " + factors);
    }

    private void word(String word) throws IOException {
        if (column > 0 && column + word.length() >= LINE_WIDTH) {
            line("");
        }
        out.append(' ').append(word);
        column += 1 + word.length();
    }

    private void line(String end) throws IOException {
        out.append(end).append('\n');
        column = 0;
    }

    private static String signed(double value) {
        return (value < 0 ? "- " : "+ ") + Numbers.format(Math.abs(value));
    }

    private static String bound(double value) {
        return Double.isFinite(value) ? Numbers.format(value) : value < 0 ? "-inf" : "+inf";
    }
}
