package dev.splitq.internal.io.lp;

import dev.splitq.internal.io.Columns;
import dev.splitq.internal.io.LpSection;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Text;
import dev.splitq.internal.io.Unsupported;
import dev.splitq.model.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The tokens of an LP file, one at a time, across line ends. The fields describe the current token. */
final class LpTokens {

    private static final boolean[] ENDS_NAME = Text.table("+-*^<>=:[]\\");
    private static final Pattern TERMS_AFTER_RELATION =
            Pattern.compile("[<>=]++(?!\\s*[-+]?\\s*(?:[\\d.]+(?:[eE][-+]?\\d+)?)\\s*(?:$|\\\\|->)).*");
    private static final int LOOKAHEAD_BYTES = 200;

    enum Kind {
        NUMBER,
        NAME,
        /** A name with the colon after it. */
        LABEL,
        /** A name with two colons after it, such as S1. */
        SET_TYPE,
        SECTION,
        SIGN,
        /** The arrow of an indicator constraint. */
        IMPLIES,
        /** Its value is -1 for at most, 0 for equal and 1 for at least. */
        RELATION,
        TIMES,
        POWER,
        DIVIDE,
        OPEN,
        CLOSE,
        END_OF_FILE
    }

    Kind kind = Kind.END_OF_FILE;
    double value;
    LpSection section = LpSection.END;
    boolean startsLine;

    private final Text text;
    private final Columns columns;
    private final LpHeadings headings;
    /** The variables named inf or nan, or with a closing semicolon, and the error that each may stand for. */
    private final Map<String, InvalidInputException> doubtfulNames = new LinkedHashMap<>();

    private String word = "";
    private int column;

    LpTokens(Text text, Columns columns) {
        this.text = text;
        this.columns = columns;
        headings = new LpHeadings(text, columns);
    }

    void advance() {
        startsLine = !text.hasField();
        if (startsLine && !text.nextLine()) {
            kind = Kind.END_OF_FILE;
            return;
        }
        int first = text.peek(0);
        switch (first) {
            case '+' -> symbol(Kind.SIGN, "+", 1);
            case '-' -> minus();
            case '*' -> symbol(Kind.TIMES, "*", 0);
            case '^' -> symbol(Kind.POWER, "^", 0);
            case '/' -> symbol(Kind.DIVIDE, "/", 0);
            case '[' -> symbol(Kind.OPEN, "[", 0);
            case ']' -> symbol(Kind.CLOSE, "]", 0);
            case '<', '>', '=' -> relation(first, text.peek(1));
            case ':' -> throw text.error("a colon must follow the name of a row, which is one word");
            default -> {
                if (Numbers.isDigit(first) || (first == '.' && Numbers.isDigit(text.peek(1)))) {
                    number();
                } else {
                    name();
                }
            }
        }
    }

    /** Moves on if the token is of a kind. */
    boolean accept(Kind wanted) {
        boolean found = kind == wanted;
        if (found) {
            advance();
        }
        return found;
    }

    /** Returns the text of the token. */
    String word() {
        return kind == Kind.NUMBER ? Numbers.format(value) : word;
    }

    /** Consumes a variable, and adds it if it is new. */
    int variable() {
        if (kind != Kind.NAME) {
            throw expected("a variable");
        }
        int variable = columns.findOrAdd(word);
        if (section.isList()) {
            headings.listed(variable, startsLine ? column : -1);
        }
        if (isFailedNumber() && !doubtfulNames.containsKey(word)) {
            doubtfulNames.put(word, text.expected("a finite number, or a variable with a bound or a type", word));
        } else if (word.charAt(word.length() - 1) == ';' && !doubtfulNames.containsKey(word) && !text.hasField()) {
            doubtfulNames.put(word, lpSolve());
        }
        advance();
        return variable;
    }

    int relation() {
        if (kind != Kind.RELATION) {
            throw expected("<=, >= or =");
        }
        int relation = (int) value;
        advance();
        return relation;
    }

    double limit() {
        return Numbers.widened(signs() * magnitude());
    }

    double signs() {
        double sign = 1;
        for (; kind == Kind.SIGN; advance()) {
            sign *= value;
        }
        return sign;
    }

    double magnitude() {
        if (kind != Kind.NUMBER && !isInfinity()) {
            throw expected("a number");
        }
        double magnitude = kind == Kind.NUMBER ? value : Double.POSITIVE_INFINITY;
        advance();
        return magnitude;
    }

    boolean isInfinity() {
        return kind == Kind.NAME && Numbers.isInfinity(word());
    }

    /** A script writes nan or inf where a coefficient failed, and lp_solve ends a statement with a semicolon. */
    void checkDoubtfulNames() {
        doubtfulNames.forEach((name, error) -> {
            boolean mistake = !name.endsWith(";") || columns.find(name.substring(0, name.length() - 1)) >= 0;
            if (mistake && !columns.isDeclared(columns.find(name))) {
                throw error;
            }
        });
    }

    /** Fails if the token is nan or inf, and a variable follows it as if it were a coefficient. */
    void refuseFailedCoefficient() {
        if (kind == Kind.NAME && isFailedNumber() && text.hasField() && !ENDS_NAME[text.peek(0)]) {
            throw text.expected("a finite number", word);
        }
    }

    /** Returns whether a relation comes next, with more than one number after it. Then inf is no variable. */
    boolean comparesWithTerms() {
        return text.hasField()
                && TERMS_AFTER_RELATION.matcher(text.rest(LOOKAHEAD_BYTES)).matches();
    }

    private boolean isFailedNumber() {
        return !Numbers.isDigit(word.charAt(word.length() - 1))
                && (word.equalsIgnoreCase("nan") || Numbers.isInfinity(word));
    }

    private InvalidInputException lpSolve() {
        return text.error(
                "a statement ends in ';' as in lp_solve's format, which is not supported; write CPLEX LP or MPS");
    }

    InvalidInputException expected(String what) {
        return kind == Kind.END_OF_FILE ? text.truncated(what) : text.expected(what, word());
    }

    private void symbol(Kind symbolKind, String symbol, int symbolValue) {
        kind = symbolKind;
        word = symbol;
        value = symbolValue;
        text.skip(symbol.length());
    }

    private void minus() {
        if (text.peek(1) == '>') {
            symbol(Kind.IMPLIES, "->", 0);
        } else {
            symbol(Kind.SIGN, "-", -1);
        }
    }

    private void relation(int first, int second) {
        if (first == '<' && second == '-' && text.peek(2) == '>') {
            throw text.error(Unsupported.feature("equivalences", "<->"));
        }
        boolean pair = second == '=' || (first == '=' && (second == '<' || second == '>'));
        int direction = first == '=' && pair ? second : first;
        String symbol = direction == '<' ? "<" : direction == '>' ? ">" : "=";
        symbol(Kind.RELATION, symbol, direction == '<' ? -1 : direction == '>' ? 1 : 0);
        text.skip(pair ? 1 : 0);
    }

    private void number() {
        int length = 0;
        while (Numbers.isDigit(text.peek(length)) || text.peek(length) == '.') {
            length++;
        }
        if (text.peek(length) == 'e' || text.peek(length) == 'E') {
            int end = text.peek(length + 1) == '+' || text.peek(length + 1) == '-' ? length + 2 : length + 1;
            while (Numbers.isDigit(text.peek(end))) {
                length = ++end;
            }
        }
        if (text.peek(length) == ':') {
            name();
            return;
        }
        if (text.peek(length) == ',') {
            throw text.notANumber("a coefficient", text.word("a coefficient"));
        }
        kind = Kind.NUMBER;
        value = text.takeNumber(length);
        if (Double.isNaN(value)) {
            text.skip(-length);
            throw text.expected("a number", text.take(length));
        }
    }

    private void name() {
        column = text.column();
        word = text.take(nameLength());
        if (word.charAt(word.length() - 1) == ';' && (word.length() == 1 || headings.openedWithColon())) {
            text.expectClosing("");
            throw lpSolve();
        }
        boolean operandDue = kind == Kind.SIGN || kind == Kind.TIMES || kind == Kind.IMPLIES;
        LpSection opened = !operandDue && (startsLine || word.equalsIgnoreCase("subject"))
                ? headings.open(word, column, kind == Kind.LABEL)
                : null;
        if (opened != null) {
            kind = Kind.SECTION;
            section = opened;
        } else if (text.hasToken() && text.peek(0) == ':') {
            kind = text.peek(1) == ':' ? Kind.SET_TYPE : Kind.LABEL;
            text.skip(kind == Kind.LABEL ? 1 : 2);
        } else {
            kind = Kind.NAME;
        }
    }

    /** Gurobi writes names such as {@code x[1,2]}, so a bracket that opens inside a name belongs to it. */
    private int nameLength() {
        int length = text.span(ENDS_NAME);
        if (length > 0 && text.peek(length) != '[') {
            return length;
        }
        int depth = 0;
        for (int next = text.peek(length); next > ' '; next = text.peek(++length)) {
            if (next == '[') {
                depth++;
            } else if (next == ']' && depth > 0) {
                depth--;
            } else if (depth == 0 && ENDS_NAME[next]) {
                break;
            }
        }
        if (length == 0) {
            throw text.error("unexpected control character " + text.peek(0));
        }
        if (depth > 0) {
            throw text.expected("a name whose brackets close", text.take(length));
        }
        return length;
    }
}
