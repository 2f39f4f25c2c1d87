package dev.splitq.internal.io.solution;

import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the solution files of CBC and HiGHS, which hold rows and duals beside the variables' values. */
final class SolverReports {
    private static final Pattern CBC_STATUS = Pattern.compile(".* - objective value\\s+\\S+", Pattern.CASE_INSENSITIVE);
    private static final Pattern HIGHS_COLUMNS =
            Pattern.compile("#\\s*Columns\\s+(-?)(\\d{1,9}).*", Pattern.CASE_INSENSITIVE);
    private static final int LINE_BYTES = 4096;

    private final Text text;
    private final Assignment values;

    SolverReports(Text text, Assignment values) {
        this.text = text;
        this.values = values;
    }

    static boolean recognises(List<String> head) {
        return head.stream().anyMatch(SolverReports::opens);
    }

    private static boolean opens(String line) {
        String words = String.join(" ", Text.words(line));
        return words.equalsIgnoreCase("Model status")
                || words.equalsIgnoreCase("Columns")
                || CBC_STATUS.matcher(words).matches();
    }

    void read() {
        text.comments("");
        text.skipTitle(SolverReports::opens);
        String first;
        do {
            text.requireLine("the solver's status");
            first = text.rest(LINE_BYTES);
        } while (!opens(first));
        if (first.equalsIgnoreCase("Columns")) {
            highsTable();
        } else if (Text.words(first).size() == 2) {
            highsList();
        } else {
            cbc();
        }
    }

    /** A line is an index, a name, a value and a dual. With {@code printingOptions all}, the rows come first. */
    private void cbc() {
        values.omitZeros();
        List<Map.Entry<String, Double>> entries = new ArrayList<>();
        int last = -1;
        boolean rowsDropped = false;
        while (text.nextLine()) {
            // Two stars mark a value that is out of range.
            text.skip(text.peek(0) == '*' && text.peek(1) == '*' ? 2 : 0);
            int index = text.index("an index", 0, Integer.MAX_VALUE);
            if (index <= last) {
                if (rowsDropped || index > 0) {
                    throw text.error(
                            "index " + index + " is out of order: CBC lists rows and variables by ascending index");
                }
                rowsDropped = true;
                entries.clear();
            }
            last = index;
            entries.add(Map.entry(text.word("a variable"), text.number("a value")));
            text.bound("a reduced cost");
            text.endLine();
        }
        entries.forEach(entry -> values.set(values.original(entry.getKey()), entry.getValue()));
    }

    /** The default style. The sparse one negates its count, leaves out zeros and adds each column's index. */
    private void highsList() {
        Matcher count = HIGHS_COLUMNS.matcher("");
        while (!count.matches()) {
            text.requireLine("the line '# Columns'");
            String line = text.rest(LINE_BYTES);
            if (line.equalsIgnoreCase("None")) {
                throw text.error("the solver found no solution");
            }
            count.reset(line);
        }
        boolean sparse = !count.group(1).isEmpty() || count.group(2).equals("0");
        if (sparse) {
            values.omitZeros();
        }
        for (int left = Integer.parseInt(count.group(2)); left > 0; left--) {
            text.requireLine("the last of the " + count.group(2) + " columns");
            values.set(values.original(text.word("a variable")), text.number("a value"));
            if (!sparse) {
                text.endLine();
            }
        }
    }

    /** The pretty style: index, status, lower, upper, primal, dual, type and name, of which some may be blank. */
    private void highsTable() {
        text.requireLine("the headings of the columns");
        while (true) {
            text.requireLine("the line 'Rows'");
            List<String> words = Text.words(text.rest(LINE_BYTES));
            if (words.get(0).equalsIgnoreCase("Rows")) {
                return;
            }
            int primal = words.size() > 1 && Double.isNaN(Numbers.parse(words.get(1))) ? 4 : 3;
            double value = primal + 1 < words.size() ? Numbers.parse(words.get(primal)) : Double.NaN;
            if (!Double.isFinite(value)) {
                throw text.expected("a column's index, bounds, value and name", text.rest(LINE_BYTES));
            }
            values.set(values.original(words.get(words.size() - 1)), value);
        }
    }
}
