package dev.splitq.cli.internal.report;

import dev.splitq.BackendReport;
import dev.splitq.Result;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.model.Constraint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The figures and tables of one run in a report. */
public final class RunReport {
    private static final int MOST_CONSTRAINTS = 12;

    /** A constraint at the solution. Its slack is the distance to the nearer bound, and negative if it is violated. */
    private record Row(Constraint constraint, double activity) {
        double slack() {
            double slack = Math.min(constraint.upper() - activity, activity - constraint.lower());
            return slack < 0 && constraint.admits(activity) ? 0 : slack;
        }
    }

    private RunReport() {}

    public static void tiles(Result result, ReportPage page) {
        page.tile("Objective", Text.number(result.objective()), Text.word(result.status()));
        if (result.bound().isPresent()) {
            String gap = result.gap().isPresent()
                    ? "a gap of " + Text.percent(result.gap().getAsDouble())
                    : "";
            page.tile("Bound", Text.rounded(result.bound().getAsDouble(), 7), gap);
        }
        page.tile("Time", Text.seconds(result.seconds()), "stop reason: " + Text.word(result.stopReason()));
        page.tile(
                "Subproblems",
                Long.toString(result.subproblemCount()),
                "the largest of size " + result.largestSubproblem());
        String names = result.backends().stream().map(BackendReport::name).collect(Collectors.joining(", "));
        long failures =
                result.backends().stream().mapToLong(BackendReport::failures).sum();
        page.tile("Backend", names.isEmpty() ? "none called" : names, Text.count(failures, "failed call"));
    }

    public static void cards(Result result, ReportPage page) {
        Alternatives.card(result, page);
        RunCharts.history(result, page);
        credit(result, page);
        RunCharts.sizes(result, page);
        slack(result, page);
        backends(result, page);
    }

    public static void structure(Result result, ReportPage page) {
        if (!result.structure().isEmpty()) {
            Html items = new Html();
            result.structure().forEach(finding -> items.add("<li>{}</li>", finding.description()));
            page.wideCard(
                    "structure", "Structure", "What the analysis found in the model.", Html.of("<ul>{}</ul>", items));
        }
    }

    private static void credit(Result result, ReportPage page) {
        double most =
                result.credit().values().stream().mapToDouble(Math::abs).max().orElse(0);
        List<List<Object>> rows = new ArrayList<>();
        result.credit().entrySet().stream()
                .filter(gain -> gain.getValue() != 0)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEach(gain -> rows.add(List.of(
                        gain.getKey(),
                        Html.bar(Math.abs(gain.getValue()) / most, gain.getValue() > 0 ? "accent" : "warm"),
                        Text.rounded(gain.getValue(), 7))));
        String note = rows.isEmpty()
                ? "The solution is its own starting point."
                : "Who moved the objective from " + Text.rounded(result.startObjective(), 7) + " to "
                        + Text.rounded(result.objective(), 7)
                        + ". Random shots earn credit too, so only a comparison with"
                        + " them shows whether a backend helped.";
        page.card(
                "credit",
                "Credit",
                note,
                rows.isEmpty() ? new Html() : Html.table(List.of("source", "", "gain"), rows));
    }

    private static void backends(Result result, ReportPage page) {
        if (result.backends().isEmpty()) {
            return;
        }
        List<List<Object>> rows = new ArrayList<>();
        Html metrics = new Html();
        for (BackendReport backend : result.backends()) {
            rows.add(List.of(
                    backend.name(),
                    backend.calls(),
                    backend.improvements(),
                    backend.ties(),
                    backend.shortfalls(),
                    backend.failures(),
                    backend.fallbackCalls(),
                    Text.seconds(backend.seconds())));
            String figures = new TreeMap<>(backend.metrics())
                    .entrySet().stream()
                            .map(metric -> metric.getKey() + " " + Text.brief(metric.getValue()))
                            .collect(Collectors.joining(", "));
            if (!figures.isEmpty()) {
                metrics.add("<li>{}: {}</li>", backend.name(), figures);
            }
        }
        List<String> headings =
                List.of("backend", "calls", "improved", "tied", "fell short", "failed", "as fallback", "time");
        page.wideCard(
                "backends",
                "Answers",
                "How each call's best sample compared with the subproblem's current values.",
                Html.of("{}<ul>{}</ul>", Html.table(headings, rows), metrics));
    }

    private static void slack(Result result, ReportPage page) {
        double[] values = result.model().complete(result.solution());
        List<Row> all = result.model().constraints().stream()
                .map(constraint -> new Row(constraint, constraint.activity(values)))
                .sorted(Comparator.comparingDouble(Row::slack))
                .toList();
        if (all.isEmpty()) {
            return;
        }
        List<Row> shown = all.subList(0, Math.min(MOST_CONSTRAINTS, all.size()));
        String note = Text.count(all.size(), "constraint") + ": "
                + all.stream().filter(row -> row.slack() < 0).count() + " violated, "
                + all.stream().filter(row -> row.slack() == 0).count() + " tight."
                + (shown.size() < all.size() ? " These have the least slack." : "");
        List<List<Object>> rows = shown.stream().map(RunReport::cells).toList();
        page.card(
                "slack", "Constraint slack", note, Html.table(List.of("constraint", "value", "bounds", "slack"), rows));
    }

    private static List<Object> cells(Row row) {
        Constraint constraint = row.constraint();
        String colour = row.slack() < 0 ? "bad" : row.slack() == 0 ? "warm" : "good";
        return List.of(
                Text.shortened(constraint.name()) + (constraint.isHard() ? "" : " (soft)"),
                Text.brief(row.activity()),
                bounds(constraint),
                Html.of("<b class='{}'>{}</b>", colour, Text.brief(row.slack())));
    }

    private static String bounds(Constraint constraint) {
        String lower = Text.brief(constraint.lower());
        String upper = Text.brief(constraint.upper());
        if (constraint.lower() == constraint.upper()) {
            return "= " + upper;
        } else if (Double.isInfinite(constraint.lower())) {
            return "≤ " + upper;
        }
        return Double.isInfinite(constraint.upper()) ? "≥ " + lower : lower + " to " + upper;
    }
}
