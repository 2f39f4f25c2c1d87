package dev.splitq.internal.io.lp;

import dev.splitq.internal.io.Columns;
import dev.splitq.internal.io.LpSection;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Text;
import dev.splitq.model.InvalidInputException;

/** The tokens of an LP file, one at a time, across line ends. The fields describe the current token. */
final class LpTokens {
    private static final String OPERATORS = "+-*^<>=:[]\\";
    private static final int LONGEST_HEADING = 24;

    enum Kind {
        NUMBER,
        NAME,
        /** A name with the colon after it. */
        LABEL,
        SECTION,
        SIGN,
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
    private String word = "";

    LpTokens(Text text, Columns columns) {
        this.text = text;
        this.columns = columns;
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
            throw text.error("indicator constraints ('->') are not supported");
        }
        symbol(Kind.SIGN, "-", -1);
    }

    private void relation(int first, int second) {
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
        int column = text.column();
        word = text.take(nameLength());
        if (word.endsWith(";")) {
            throw text.error(
                    "a statement ends in ';' as in lp_solve's format, which is not supported; write CPLEX LP or MPS");
        }
        if (word.equalsIgnoreCase("nan")) {
            throw text.expected("a finite number", word);
        }
        boolean operandDue = kind == Kind.SIGN || kind == Kind.TIMES;
        if (!operandDue && (startsLine || word.equalsIgnoreCase("subject")) && heading(column > 0)) {
            kind = Kind.SECTION;
        } else if (text.hasToken() && text.peek(0) == ':') {
            text.skip(1);
            kind = Kind.LABEL;
        } else {
            kind = Kind.NAME;
        }
    }

    /** Gurobi writes names such as {@code x[1,2]}, so a bracket that opens inside a name belongs to it. */
    private int nameLength() {
        int length = 0;
        int depth = 0;
        for (int next = text.peek(0); next > ' '; next = text.peek(++length)) {
            if (next == '[') {
                depth++;
            } else if (next == ']' && depth > 0) {
                depth--;
            } else if (depth == 0 && OPERATORS.indexOf(next) >= 0) {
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

    /** Returns whether the word just read heads a section, rather than naming a row or a variable. */
    private boolean heading(boolean indented) {
        if (word.length() > LONGEST_HEADING || Numbers.isDigit(word.charAt(word.length() - 1))) {
            return false;
        }
        boolean hyphenated = text.peek(0) == '-';
        text.hasToken();
        int length = hyphenated ? 1 : 0;
        while (length < LONGEST_HEADING && Character.isLetter(text.peek(length))) {
            length++;
        }
        String second = text.rest(length);
        LpSection twoWords = LpSection.named(hyphenated ? word + second : word + " " + second);
        if (twoWords != null) {
            text.skip(length);
            text.skip(text.peek(0) == ':' ? 1 : 0);
            section = twoWords;
            return true;
        }
        LpSection oneWord = LpSection.named(word);
        if (oneWord == null || (indented && columns.find(word) >= 0) || second.equalsIgnoreCase("free")) {
            return false;
        }
        boolean opensFile = kind == Kind.END_OF_FILE;
        boolean termsMayFollow = opensFile || (oneWord == LpSection.CONSTRAINTS && section.isObjective() && !indented);
        if (opensFile && text.peek(0) == ':') {
            text.skip(1);
        } else if ((termsMayFollow ? "*^<>=:" : "*^<>=:+-").indexOf(text.peek(0)) >= 0) {
            return false;
        }
        section = oneWord;
        return true;
    }
}
