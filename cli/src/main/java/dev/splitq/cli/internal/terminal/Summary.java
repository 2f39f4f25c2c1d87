package dev.splitq.cli.internal.terminal;

import dev.splitq.BackendReport;
import dev.splitq.Finding;
import dev.splitq.Result;
import dev.splitq.Solution;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Prints a result for people. Scripts read the JSON, so this layout may change. */
public final class Summary {
    private static final int MOST_VALUES = 40;
    private static final int MOST_LEVELS = 6;

    private final Result result;
    private final Terminal terminal;

    private Summary(Result result, Terminal terminal) {
        this.result = result;
        this.terminal = terminal;
    }

    /**
     * With {@code listed}, the user asked for several solutions. With {@code saved}, the solution is in a file, and the
     * user needs no hint about where to find it.
     */
    public static void print(Result result, boolean listed, boolean saved, Terminal terminal) {
        Summary summary = new Summary(result, terminal);
        double[] values = result.solution();
        summary.outcome();
        terminal.printFirst(
                "violated", Violation.of(result.model(), result.model().complete(values)), Violation::describe);
        summary.work();
        result.backends().forEach(summary::backend);
        summary.credit();
        summary.solution(values, saved);
        if (listed) {
            terminal.printRow("solutions", objectives(result.solutions()));
        }
    }

    /** Prints a row for each finding. */
    public static void printStructure(List<Finding> findings, Terminal terminal) {
        for (int k = 0; k < findings.size(); k++) {
            terminal.printRow(k == 0 ? "structure" : "", findings.get(k).description());
        }
    }

    /** Counts the solutions at each of the best few objectives, as in {@code 50 found: 36 at 4, 14 at 3}. */
    public static String objectives(List<Solution> solutions) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        solutions.forEach(solution -> counts.merge(Text.number(solution.objective()), 1, Integer::sum));
        String levels = counts.entrySet().stream()
                .limit(MOST_LEVELS)
                .map(level -> level.getValue() + " at " + level.getKey())
                .collect(Collectors.joining(", "));
        return solutions.isEmpty()
                ? "none found"
                : solutions.size() + " found: " + levels + (counts.size() > MOST_LEVELS ? ", and worse ones" : "");
    }

    private void outcome() {
        terminal.printRow("status", status());
        terminal.printRow(
                "objective",
                Text.number(result.objective())
                        + (result.status().isFeasible() ? "" : " at the least violated point found"));
        if (result.bound().isPresent()) {
            String gap = result.gap().isPresent()
                    ? ", a gap of " + Text.percent(result.gap().getAsDouble())
                    : "";
            terminal.printRow("bound", Text.number(result.bound().getAsDouble()) + gap);
        }
    }

    private String status() {
        String stop = switch (result.stopReason()) {
            case PROVEN -> "proven";
            case CONVERGED -> "stopped improving";
            case TIME_LIMIT -> "stopped at the time limit";
            case ROUNDS -> "stopped at the round limit";
            case MAX_CALLS -> "stopped at the call limit";
            case GAP -> "reached the gap";
            case TARGET -> "reached the target";
            case BACKEND_CAP -> "stopped at a backend's spending cap";
            case BACKEND_FAILURE -> "stopped by a backend's failure";
            case INTERRUPTED -> "interrupted";
        };
        return Text.word(result.status()) + " (" + stop + ")";
    }

    private void work() {
        terminal.printRow("model", ModelSummary.of(result.model()));
        printStructure(result.structure(), terminal);
        terminal.printRow(
                "run",
                Text.seconds(result.seconds()) + ", " + Text.count(result.rounds(), "round") + ", seed "
                        + result.seed());
        if (result.presolveRemoved() > 0) {
            terminal.printRow("presolve", "removed " + Text.count(result.presolveRemoved(), "variable"));
        }
        if (result.subproblemCount() > 0) {
            terminal.printRow(
                    "subproblems", result.subproblemCount() + ", the largest of size " + result.largestSubproblem());
        }
    }

    private void backend(BackendReport report) {
        List<String> counts = new ArrayList<>();
        counts.add(report.name() + ": " + Text.count(report.calls(), "call"));
        if (report.fallbackCalls() > 0) {
            counts.add(report.fallbackCalls() + " as the fallback");
        }
        counts.add(report.improvements() + " improved");
        if (report.failures() > 0) {
            counts.add(report.failures() + " failed");
        }
        counts.add(Text.seconds(report.seconds()) + " in calls");
        list("backend", counts, ", ");

        List<String> metrics = new ArrayList<>();
        for (Map.Entry<String, Double> metric : new TreeMap<>(report.metrics()).entrySet()) {
            metrics.add(metric.getKey() + "=" + Text.brief(metric.getValue()));
        }
        list("", metrics, ", ");
    }

    private void credit() {
        List<String> gains = new ArrayList<>();
        for (Map.Entry<String, Double> gain : result.credit().entrySet()) {
            if (gain.getValue() != 0) {
                gains.add(gain.getKey() + " " + Text.brief(gain.getValue()));
            }
        }
        if (!gains.isEmpty()) {
            gains.set(0, "gained from a start at " + Text.brief(result.startObjective()) + ": " + gains.get(0));
            list("credit", gains, ", ");
        }
    }

    private void solution(double[] values, boolean saved) {
        Model model = result.model();
        List<String> shown = new ArrayList<>();
        for (int i = 0; i < model.ownSize() && shown.size() <= MOST_VALUES; i++) {
            if (values[i] != 0) {
                String value = model.type(i) == VarType.SPIN && values[i] > 0 ? "+1" : Text.number(values[i]);
                shown.add(model.name(i) + "=" + value);
            }
        }
        if (shown.size() <= MOST_VALUES) {
            if (shown.size() < model.ownSize()) {
                shown.add(shown.isEmpty() ? "all 0" : "(the rest are 0)");
            }
            list("solution", shown, " ");
        } else if (!saved) {
            terminal.printRow("solution", "too long to show; ask for it with --out FILE or --json");
        }
    }

    private void list(String label, List<String> items, String separator) {
        if (!items.isEmpty()) {
            terminal.printRow(label, String.join(separator, items));
        }
    }
}
