package dev.splitq.cli.internal.report;

import dev.splitq.Comparison;
import dev.splitq.Comparison.Entry;
import dev.splitq.Comparison.Verdict;
import dev.splitq.Result;
import dev.splitq.cli.internal.terminal.ComparisonTable;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** The figures, verdicts and chart of a comparison in a report. */
public final class ComparisonReport {
    private static final double LEFT = 250;
    private static final double RIGHT = 1070;
    private static final double ROW = 30;
    private static final int MOST_DOTS = 200;

    private ComparisonReport() {}

    /** Adds the comparison to a page, and returns the entry that has the best run. */
    public static Optional<Entry> fill(Comparison comparison, Model model, ReportPage page) {
        List<Entry> judged = comparison.entries().stream()
                .filter(entry -> entry.control().isPresent())
                .toList();
        long better = judged.stream()
                .filter(entry -> colour(entry.verdict()).equals("good"))
                .count();
        Comparator<Result> bestFirst = Comparator.comparing(
                        (Result result) -> !result.status().isFeasible())
                .thenComparingDouble(result -> model.sense().sign() * result.objective());
        Optional<Entry> winner = comparison.entries().stream()
                .filter(entry -> entry.best().isPresent())
                .min(Comparator.comparing(entry -> entry.best().orElseThrow(), bestFirst));
        page.tile("Better than random", better + " of " + judged.size(), "backends at their budgets");
        winner.ifPresent(entry -> {
            Result best = entry.best().orElseThrow();
            page.tile(
                    "Best run, shown below",
                    Text.number(best.objective()),
                    Text.word(best.status()) + "; " + label(entry) + ", seed " + best.seed());
        });
        page.tile("Seeds", Integer.toString(comparison.seeds()), "the same for every backend");
        page.tile("Calls", Long.toString(comparison.calls()), "at most, in each run");
        page.wideCard("verdicts", "Verdicts", ComparisonTable.key(comparison), table(comparison));
        chart(comparison.entries(), model.sense(), page);
        return winner;
    }

    private static Html table(Comparison comparison) {
        List<List<Object>> rows = new ArrayList<>();
        for (Entry entry : comparison.entries()) {
            List<Object> cells = new ArrayList<>(ComparisonTable.cells(entry));
            cells.set(
                    cells.size() - 1,
                    Html.of(
                            "<b class='{}'>{}</b>",
                            colour(entry.verdict()),
                            entry.verdict().words()));
            rows.add(cells);
        }
        return Html.table(ComparisonTable.HEADINGS, rows);
    }

    private static void chart(List<Entry> entries, Sense sense, ReportPage page) {
        DoubleSummaryStatistics range = entries.stream()
                .flatMap(entry -> ComparisonTable.objectives(entry).stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        if (range.getCount() == 0) {
            return;
        }
        Axis x = Axis.around(range.getMin(), range.getMax(), LEFT, RIGHT);
        double bottom = ROW * entries.size();
        Html chart = x.across(0, bottom, 0, "");
        for (int k = 0; k < entries.size(); k++) {
            Entry entry = entries.get(k);
            double y = ROW * (k + 0.5);
            List<Double> objectives = ComparisonTable.objectives(entry);
            chart.add("<text y='{}'>{}</text><g class='{}'>", y + 4, label(entry), colour(entry.verdict()));
            for (int run = 0; run < Math.min(MOST_DOTS, objectives.size()); run++) {
                // Staggered, so that equal objectives do not hide each other.
                chart.add(
                        "<circle class='dot' cx='{}' cy='{}' r='4'/>",
                        x.at(objectives.get(run)),
                        y + 2.5 * (run % 5 - 2));
            }
            if (!objectives.isEmpty()) {
                chart.add("<path class='line' d='M{} {}v24'/>", x.at(entry.median()), y - 12);
            }
            chart.add("</g>\n");
        }
        page.wideCard(
                "spread",
                "Objective of each run",
                "The bar is the median. Better is to the " + (sense == Sense.MAXIMIZE ? "right." : "left."),
                Html.of("<svg viewBox='0 0 1100 {}' role='img' aria-label='Each run'>{}</svg>", bottom + 24, chart));
    }

    private static String label(Entry entry) {
        return entry.backend() + ", " + Text.count(entry.qubits(), "qubit")
                + (entry.shots() == 0 ? "" : ", " + Text.count(entry.shots(), "shot"));
    }

    private static String colour(Verdict verdict) {
        return switch (verdict) {
            case BETTER, MORE_OFTEN_FEASIBLE -> "good";
            case WORSE, LESS_OFTEN_FEASIBLE -> "bad";
            case CONTROL -> "idle";
            case NO_DIFFERENCE, TOO_FEW_RUNS, NEVER_CALLED, FALLBACK_HELPED -> "warm";
        };
    }
}
