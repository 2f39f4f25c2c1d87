package dev.splitq.cli.internal.terminal;

import dev.splitq.Comparison;
import dev.splitq.Comparison.Entry;
import dev.splitq.Comparison.Trial;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A comparison in words and cells, for the terminal and the report. */
public final class ComparisonTable {
    public static final List<String> HEADINGS = List.of(
            "backend",
            "qubits",
            "shots",
            "runs",
            "answered",
            "median",
            "range",
            "time",
            "QPU time",
            "gain [interval]",
            "verdict");

    private static final String NOTHING = "-";

    private ComparisonTable() {}

    public static void print(Comparison comparison, Terminal terminal) {
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        comparison.entries().forEach(entry -> rows.add(cells(entry)));
        int[] widths = new int[HEADINGS.size()];
        for (List<String> row : rows) {
            for (int k = 0; k < widths.length; k++) {
                widths[k] = Math.max(widths[k], row.get(k).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(row.get(0))
                    .append(" ".repeat(widths[0] - row.get(0).length()));
            for (int k = 1; k < widths.length - 1; k++) {
                line.append(" ".repeat(2 + widths[k] - row.get(k).length())).append(row.get(k));
            }
            terminal.print(line + "  " + row.get(widths.length - 1));
        }
        terminal.print("");
        Text.wrap(key(comparison), 100).forEach(terminal::print);
    }

    /** Returns how to read the table. */
    public static String key(Comparison comparison) {
        return "Each run had up to " + Text.count(comparison.calls(), "call") + ". 'runs' counts the complete, feasible"
                + " ones of " + Text.count(comparison.seeds(), "seed")
                + ", 'answered' is the share of the subproblems that the backend did not leave to the fallback"
                + ", and times are means for one run. The gain is"
                + " the mean improvement on random shots at the same budget, shots and seeds, with its "
                + Text.brief(100 * comparison.confidence()) + "% confidence interval.";
    }

    public static List<String> cells(Entry entry) {
        DoubleSummaryStatistics range =
                objectives(entry).stream().mapToDouble(Double::doubleValue).summaryStatistics();
        double qpuSeconds = mean(entry, Trial::qpuSeconds);
        return List.of(
                entry.backend(),
                Integer.toString(entry.qubits()),
                entry.shots() == 0 ? NOTHING : Integer.toString(entry.shots()),
                Long.toString(range.getCount()),
                Double.isNaN(entry.answeredShare()) ? NOTHING : Text.percent(entry.answeredShare()),
                range.getCount() == 0 ? NOTHING : Text.rounded(entry.median(), 7),
                range.getCount() == 0
                        ? NOTHING
                        : Text.rounded(range.getMin(), 7) + " to " + Text.rounded(range.getMax(), 7),
                Text.seconds(mean(entry, Trial::seconds)),
                qpuSeconds == 0 ? NOTHING : Text.rounded(qpuSeconds, 3) + " s",
                entry.gain()
                        .map(gain ->
                                signed(gain.mean()) + " [" + signed(gain.lower()) + ", " + signed(gain.upper()) + "]")
                        .orElse(NOTHING),
                entry.verdict().words());
    }

    /** Returns the objectives of the runs that count. */
    public static List<Double> objectives(Entry entry) {
        return entry.trials().stream()
                .filter(trial -> trial.complete() && trial.feasible())
                .map(Trial::objective)
                .toList();
    }

    private static double mean(Entry entry, ToDoubleFunction<Trial> figure) {
        return entry.trials().stream()
                .filter(Trial::complete)
                .mapToDouble(figure)
                .average()
                .orElse(0);
    }

    private static String signed(double value) {
        return (value > 0 ? "+" : "") + Text.rounded(value, 3);
    }
}
