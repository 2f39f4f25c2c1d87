package dev.splitq.cli.internal.report;

import dev.splitq.Progress;
import dev.splitq.Result;
import dev.splitq.cli.internal.terminal.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The charts of one run. */
final class RunCharts {
    private static final String FRAME = "<svg viewBox='0 0 520 240' role='img' aria-label='{}'>{}</svg>";
    private static final double LEFT = 72;
    private static final double RIGHT = 500;
    private static final double TOP = 18;
    private static final double BOTTOM = 216;
    private static final int MOST_BARS = 48;

    private RunCharts() {}

    static void history(Result result, ReportPage page) {
        String title = "Objective over time";
        List<Progress> steps = result.history().stream()
                .filter(step -> step.feasible() && Double.isFinite(step.objective()))
                .toList();
        if (steps.isEmpty()) {
            String why = result.status().isFeasible() ? "Nothing beat the start." : "No feasible solution was found.";
            page.card("history", title, why, new Html());
            return;
        }
        DoubleSummaryStatistics range =
                steps.stream().mapToDouble(Progress::objective).summaryStatistics();
        Axis x = new Axis(0, Math.max(1e-3, result.seconds()), LEFT, RIGHT);
        Axis y = Axis.around(range.getMin(), range.getMax(), BOTTOM, TOP);
        Progress first = steps.get(0);
        Progress last = steps.get(steps.size() - 1);
        Html path = Html.of("M{} {}", x.at(first.seconds()), y.at(first.objective()));
        steps.forEach(step -> path.add("H{}V{}", x.at(step.seconds()), y.at(step.objective())));
        path.add("H{}", RIGHT);
        Html chart = Html.of("{}{}", x.across(TOP, BOTTOM, 0, " s"), y.upwards(LEFT, RIGHT, 0))
                .add("<path class='accent tint' d='{}V{}H{}Z'/>", path, BOTTOM, x.at(first.seconds()))
                .add("<path class='accent line' d='{}'/>", path)
                .add(
                        "<circle class='accent solid' cx='{}' cy='{}' r='4'/>",
                        x.at(last.seconds()),
                        y.at(last.objective()));
        String note = "The best feasible solution so far. The last gain came at " + Text.seconds(last.seconds()) + ".";
        page.card("history", title, note, Html.of(FRAME, title, chart));
    }

    static void sizes(Result result, ReportPage page) {
        String title = "Block sizes against the budget";
        if (result.subproblemCount() == 0) {
            page.card("sizes", title, "No subproblem was sent to a backend.", new Html());
            return;
        }
        // A backend's capacity can dwarf the model, and would squeeze every bar into one.
        boolean budgetShows = result.budget() <= 4L * result.largestSubproblem() + MOST_BARS;
        int top = Math.max(result.largestSubproblem(), budgetShows ? result.budget() : 1);
        int width = (top + MOST_BARS - 1) / MOST_BARS;
        long[] counts = new long[(top + width - 1) / width];
        result.subproblemSizes().forEach((size, count) -> counts[Math.max(0, size - 1) / width] += count);
        Axis x = new Axis(0.5, (double) counts.length * width + 0.5, LEFT, RIGHT);
        Axis y = new Axis(0, Arrays.stream(counts).max().orElse(1) * 1.05, BOTTOM, TOP);
        Html chart = Html.of("{}{}", x.across(BOTTOM, BOTTOM + 4, 1, ""), y.upwards(LEFT, RIGHT, 1));
        double pitch = (RIGHT - LEFT) / counts.length;
        for (int k = 0; k < counts.length; k++) {
            double height = counts[k] == 0 ? 0 : Math.max(1.5, BOTTOM - y.at((double) counts[k]));
            chart.add(
                    "<rect class='accent solid' x='{}' y='{}' width='{}' height='{}' rx='1.5'><title>{}</title></rect>",
                    LEFT + (k + 0.12) * pitch,
                    BOTTOM - height,
                    0.76 * pitch,
                    height,
                    Text.count(counts[k], "subproblem"));
        }
        if (budgetShows) {
            double edge = x.at(result.budget() + 0.5);
            chart.add("<path class='warm line dashed' d='M{} {}V{}'/>", edge, TOP - 4, BOTTOM)
                    .add("<text x='{}' y='{}' text-anchor='end'>budget {}</text>", edge, TOP - 8, result.budget());
        }
        String note =
                "Subproblems by size, with slack and encoding qubits. The largest had " + result.largestSubproblem()
                        + (result.budget() == Integer.MAX_VALUE
                                ? ", with no limit."
                                : " of the " + result.budget() + " allowed.");
        page.card("sizes", title, note, Html.of(FRAME, title, chart));
    }
}
