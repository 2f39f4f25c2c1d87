package dev.splitq.internal.io.table;

import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import java.util.List;
import java.util.Locale;

/** Reads a real, integer or pattern matrix in Matrix Market's coordinate or array layout. */
public final class MatrixMarketReader {
    private static final String BANNER = "'%%MatrixMarket matrix LAYOUT FIELD SYMMETRY'";

    private final Text text;
    private final Terms entries = new Terms();

    public MatrixMarketReader(Text text) {
        this.text = text;
    }

    public Model read(Choices choices) {
        text.comments("");
        text.skipTitle(MatrixMarketReader::isBanner);
        text.requireLine(BANNER);
        String first = text.word(BANNER);
        if (!isBanner(first)) {
            throw text.expected(BANNER, first);
        }
        keyword("matrix");
        boolean sparse = keyword("coordinate", "array").equals("coordinate");
        boolean pattern = keyword("real", "double", "integer", "pattern").equals("pattern");
        boolean symmetric = keyword("general", "symmetric").equals("symmetric");
        text.comments("%#");
        text.requireLine("the size line");
        long rows = text.whole("the number of rows");
        long columns = text.whole("the number of columns");
        if (columns != rows) {
            throw text.error("the matrix must be square, but is " + rows + " by " + columns);
        }
        int count = sparse ? text.countOfLines("entries", InputLimits.TERMS) : 0;
        int size = text.limited(rows, InputLimits.VARIABLES, "rows");
        if (sparse) {
            coordinates(size, count, pattern);
        } else {
            array(size, symmetric);
        }
        if (text.nextLine()) {
            throw text.error("there are more entries than the size line announces");
        }
        ModelBuilder model = text.remarks().newModel().numbered(size, 1, Matrices.varType(text, choices, size));
        return Matrices.build(text, choices, model, entries, symmetric);
    }

    private String keyword(String... supported) {
        String word = text.word("the end of " + BANNER).toLowerCase(Locale.ROOT);
        if (!List.of(supported).contains(word)) {
            throw text.error(
                    FileException.quote(word) + " is not supported; expected " + String.join(" or ", supported));
        }
        return word;
    }

    private void coordinates(int size, int count, boolean pattern) {
        text.endLine();
        while (entries.size < count) {
            if (!text.nextLine()) {
                throw text.truncated(
                        "entry " + (entries.size + 1) + " of the " + count + " that the size line announces");
            }
            entries.add(
                    text.index("a row", 1, size),
                    text.index("a column", 1, size),
                    pattern ? 1 : text.number("a value"));
            text.endLine();
        }
    }

    private void array(int size, boolean symmetric) {
        text.endLine();
        for (int column = 0; column < size; column++) {
            for (int row = symmetric ? column : 0; row < size; row++) {
                text.requireLine("the last column");
                double value = text.number("a value");
                text.endLine();
                if (value != 0) {
                    entries.add(row, column, value);
                }
            }
        }
    }

    public static boolean isBanner(String line) {
        return line.startsWith("%")
                && line.replace("%", "").toLowerCase(Locale.ROOT).startsWith("matrixmarket");
    }
}
