package dev.splitq.internal.io.solution;

import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.PortableNames;
import dev.splitq.internal.io.Text;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads lines of a name and a value, as Gurobi, SCIP, MIPLIB and QPLIB write them. All but Gurobi leave out zeros. */
final class SolReader {
    private static final int LINE_BYTES = 4096;

    private final Text text;
    private final Assignment values;
    private boolean qplib;

    SolReader(Text text, Assignment values) {
        this.text = text;
        this.values = values;
    }

    static boolean isHeading(String line) {
        String lower = line.toLowerCase(Locale.ROOT);
        return Stream.of("solution status:", "objective value:", "=obj=").anyMatch(lower::startsWith);
    }

    void read() {
        boolean escaped = text.headerMentions(PortableNames.MARKER);
        text.skipTitle(line -> isHeading(line)
                || isEntry(line)
                || values.knows(Text.words(line).get(0)));
        while (text.nextRawLine()) {
            if (!text.hasToken()) {
                continue;
            }
            String line = text.rest(LINE_BYTES);
            if (line.equalsIgnoreCase("=infeas=") || line.startsWith("no solution available")) {
                throw text.error("the solver found no solution");
            } else if (isHeading(line)) {
                values.omitZeros();
            } else if (text.hasField()
                    || (isEntry(line) && values.knows(Text.words(line).get(0)) && !escaped)) {
                entry(escaped);
            }
        }
    }

    private static boolean isEntry(String line) {
        List<String> words = Text.words(line);
        return words.size() > 1 && !Double.isNaN(Numbers.parse(words.get(1)));
    }

    private void entry(boolean escaped) {
        String name = text.word("a variable");
        double value = text.number("a value");
        // SCIP adds the objective coefficient in brackets.
        if (!text.hasToken() || text.peek(0) != '(') {
            text.endLine();
        }
        if (name.equals("objvar") && !values.knows(name)) {
            qplib = true;
            values.omitZeros();
        } else if (qplib && !values.knows(name)) {
            // QPLIB counts objvar as variable 1, so b3 is the model's variable 2.
            int number = Numbers.label(name.substring(1));
            values.set(number > 1 ? Integer.toString(number - 1) : name, value);
        } else {
            values.set(escaped ? PortableNames.unescape(name) : values.original(name), value);
        }
    }
}
