package dev.splitq.internal.io.lp;

import dev.splitq.internal.io.Columns;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.LpSection;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.internal.io.Unsupported;
import dev.splitq.internal.io.lp.LpTokens.Kind;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.Variable;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the LP format of CPLEX, with the variations that Gurobi, SCIP, HiGHS, docplex and dimod write. */
public final class LpReader {
    private static final Pattern ENCODING = Pattern.compile("ENCODING=([A-Za-z][\\w-]*)");

    private final Text text;
    private final ModelBuilder model = Model.builder();
    private final Columns columns;
    private final LpTokens tokens;
    private final LpDeclarations declarations;
    private final Terms products = new Terms();
    private boolean hasObjective;
    private int rowCount;
    private long termCount;

    /** The constraint being read, or null in the objective. */
    private @Nullable ConstraintBuilder row;

    private String rowName = "";
    private int rowVariables;
    private int lastVariable;
    private double lastCoefficient;

    public LpReader(Text text) {
        this.text = text;
        text.comments("\\");
        honourEncoding(text);
        columns = new Columns(text, model);
        tokens = new LpTokens(text, columns);
        declarations = new LpDeclarations(text, tokens, columns, model);
    }

    /** CPLEX and docplex name their encoding in a comment. */
    private static void honourEncoding(Text text) {
        Matcher declared = ENCODING.matcher(text.headerComment("ENCODING="));
        if (declared.find() && Charset.isSupported(declared.group(1))) {
            text.declareEncoding(Charset.forName(declared.group(1)));
        }
    }

    public Model read() {
        text.skipTitle(line -> LpSection.opensObjective(line)
                || LpSection.named(String.join(" ", Text.words(line))) != null
                || line.chars().anyMatch(c -> "+*^<>[".indexOf(c) >= 0));
        text.expectClosing("End");
        tokens.advance();
        if (tokens.kind != Kind.SECTION) {
            throw tokens.expected("Minimize or Maximize");
        }
        while (tokens.kind == Kind.SECTION && tokens.section != LpSection.END) {
            LpSection section = tokens.section;
            tokens.advance();
            section(section);
        }

        if (tokens.kind != Kind.SECTION) {
            throw tokens.expected("the closing line 'End'");
        }
        text.expectClosing("");
        if (text.hasField() || text.nextLine()) {
            throw text.expected("nothing after 'End'", text.word("the end"));
        }
        tokens.checkDoubtfulNames();
        columns.finish();
        return model.build();
    }

    private void section(LpSection section) {
        if (section.isObjective()) {
            objective(section);
        }
        while (!atSectionEnd()) {
            switch (section) {
                case CONSTRAINTS -> constraint();
                case BOUNDS -> declarations.bound();
                case GENERAL -> columns.setInteger(tokens.variable());
                case BINARY -> columns.setBinary(tokens.variable());
                case SEMI_CONTINUOUS, SEMI_INTEGER -> declarations.semiContinuous(section == LpSection.SEMI_INTEGER);
                case SOS -> declarations.orderedSet();
                case GENERAL_CONSTRAINTS -> throw unsupported("general constraints");
                case PIECEWISE -> throw unsupported("piecewise-linear functions");
                default -> throw tokens.expected("+, - or a heading such as 'Subject To'");
            }
        }
    }

    private boolean atSectionEnd() {
        return tokens.kind == Kind.SECTION || tokens.kind == Kind.END_OF_FILE;
    }

    private InvalidInputException unsupported(String feature) {

        return text.error(Unsupported.feature(feature, tokens.word()));
    }

    private void objective(LpSection section) {
        if (hasObjective || (tokens.word().equalsIgnoreCase("multi") && text.peek(0) == '-')) {
            throw unsupported("multiple objectives");
        }
        hasObjective = true;
        row = null;
        model.sense(section == LpSection.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE);
        tokens.accept(Kind.LABEL);
        model.constant(expression(false));
    }

    private void constraint() {
        InputLimits.check(++rowCount, InputLimits.VARIABLES, "constraints");
        rowName = tokens.kind == Kind.LABEL ? columns.original(tokens.word()) : "c" + rowCount;
        tokens.accept(Kind.LABEL);
        ConstraintBuilder current = model.constraint(rowName);
        double[] range = sides(current);
        if (tokens.accept(Kind.IMPLIES)) {
            if (rowVariables != 1 || lastCoefficient != 1 || range[0] != range[1] || (range[0] != 0 && range[0] != 1)) {
                throw text.error("the indicator constraint " + FileException.quote(rowName)
                        + " must start with 'binary = 0' or 'binary = 1'");
            }
            current.discard();
            current = model.constraint(rowName).onlyIf(new Variable(lastVariable), range[0] == 1);
            range = sides(current);
        }
        if (!tokens.startsLine && tokens.kind != Kind.LABEL && !atSectionEnd()) {
            throw tokens.expected(
                    "the end of constraint " + FileException.quote(rowName) + ", whose right side is one number");
        }
        current.between(range[0], range[1]);
    }

    /** Reads terms into a row, and returns their lower and upper limit. */
    private double[] sides(ConstraintBuilder current) {
        row = current;
        rowVariables = 0;
        double[] range = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        double constant = expression(false);
        int relation = tokens.relation();
        if (rowVariables > 0) {
            restrict(range, relation, tokens.limit() - constant);
        } else {
            // A number comes first, as in "2 <= x + y <= 5".
            double left = Numbers.widened(constant);
            constant = expression(true);
            restrict(range, -relation, left - Numbers.widened(constant));
            if (rowVariables > 0 && tokens.kind == Kind.RELATION && !tokens.startsLine) {
                restrict(range, tokens.relation(), tokens.limit() - constant);
            }
        }
        return range;
    }

    private static void restrict(double[] range, int relation, double limit) {
        range[0] = relation >= 0 ? Math.max(range[0], limit) : range[0];
        range[1] = relation <= 0 ? Math.min(range[1], limit) : range[1];
    }

    /**
     * Adds terms to the objective or the row for as long as they come, and returns the sum of the constants. After a
     * relation, a lone number at the end of a line is the right-hand side and ends the row.
     */
    private double expression(boolean afterRelation) {
        double constant = 0;
        boolean first = true;
        while (tokens.kind == Kind.SIGN || (first && startsTerm())) {
            boolean leads = first;
            first = false;
            InputLimits.check(++termCount, InputLimits.TERMS, "terms");
            double coefficient = tokens.signs();
            if (tokens.accept(Kind.OPEN)) {
                bracket(coefficient);
            } else if (tokens.kind == Kind.NUMBER
                    || (leads && row != null && tokens.isInfinity() && (afterRelation || tokens.comparesWithTerms()))) {
                coefficient *= tokens.magnitude();
                boolean nextRow = afterRelation && tokens.startsLine && rowVariables == 0;
                if (tokens.accept(Kind.TIMES) || (tokens.kind == Kind.NAME && !nextRow)) {
                    term(coefficient);
                } else if (nextRow) {
                    return constant + coefficient;
                } else {
                    constant += coefficient;
                }
            } else {
                term(coefficient);
            }
        }
        return constant;
    }

    private boolean startsTerm() {
        return tokens.kind == Kind.NUMBER || tokens.kind == Kind.NAME || tokens.kind == Kind.OPEN;
    }

    private void term(double coefficient) {
        tokens.refuseFailedCoefficient();
        int variable = tokens.variable();
        if (tokens.kind == Kind.TIMES || tokens.kind == Kind.POWER) {
            product(variable, secondFactor(variable), coefficient);
        } else if (row == null) {
            model.linear(variable, coefficient);
        } else {
            row.linear(variable, coefficient);
            rowVariables++;
            lastVariable = variable;
            lastCoefficient = coefficient;
        }
    }

    private void bracket(double sign) {
        while (tokens.kind != Kind.CLOSE) {

            if (products.size > 0 && tokens.kind != Kind.SIGN) {
                throw tokens.expected("+, - or the closing ]");
            }
            double coefficient = sign * tokens.signs();
            if (tokens.kind == Kind.NUMBER) {
                coefficient *= tokens.magnitude();
                tokens.accept(Kind.TIMES);
            }
            int variable = tokens.variable();
            products.add(variable, secondFactor(variable), coefficient);
        }
        tokens.advance();
        double divisor = 1;
        if (tokens.accept(Kind.DIVIDE)) {
            divisor = two("2 after ]/");
        } else if (products.size > 0 && row == null) {
            text.notice("the objective's [ ] has no '/ 2' after it, so its terms are not halved");
        }
        for (int k = 0; k < products.size; k++) {
            product(products.rows[k], products.columns[k], products.values[k] / divisor);
        }
        products.clear();
    }

    private int secondFactor(int first) {
        if (tokens.accept(Kind.POWER)) {
            two("the exponent 2");
            return first;
        }
        if (!tokens.accept(Kind.TIMES) && tokens.kind != Kind.NAME) {
            throw tokens.expected("^2 or a second variable inside [ ]");
        }
        return tokens.variable();
    }

    private double two(String what) {
        if (tokens.kind != Kind.NUMBER || tokens.value != 2) {
            throw tokens.expected(what);
        }
        return tokens.magnitude();
    }

    private void product(int first, int second, double coefficient) {
        if (row == null) {
            model.quadratic(first, second, coefficient);
        } else {
            row.quadratic(first, second, coefficient);
            rowVariables += 2;
        }
    }
}
