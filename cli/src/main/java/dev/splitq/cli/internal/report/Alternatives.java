package dev.splitq.cli.internal.report;

import dev.splitq.Result;
import dev.splitq.Solution;
import dev.splitq.cli.internal.terminal.Summary;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table of a run's best solutions, each by how it differs from the first. */
final class Alternatives {
    private static final int MOST_ROWS = 100;
    private static final int MOST_CHANGES = 12;

    private Alternatives() {}

    static void card(Result result, ReportPage page) {
        List<Solution> solutions = result.solutions();
        if (solutions.size() < 2) {
            return;
        }
        double[] best = result.solution();
        List<List<Object>> rows = new ArrayList<>();
        for (Solution solution : solutions.subList(0, Math.min(MOST_ROWS, solutions.size()))) {
            double[] values = solution.values();
            int[] changed = IntStream.range(0, result.model().ownSize())
                    .filter(i -> values[i] != best[i])
                    .toArray();
            rows.add(List.of(
                    rows.size() + 1,
                    Text.number(solution.objective()),
                    changed.length,
                    changes(result.model(), changed, values)));
        }
        String note = Summary.objectives(solutions) + "."
                + (rows.size() < solutions.size() ? " The best " + rows.size() + " are shown." : "");
        page.wideCard(
                "solutions",
                "Solutions",
                note,
                Html.of(
                        "<div class='long'>{}</div>",
                        Html.table(List.of("rank", "objective", "changes", "values that differ from the best"), rows)));
    }

    private static String changes(Model model, int[] changed, double[] values) {
        return Arrays.stream(changed)
                        .limit(MOST_CHANGES)
                        .mapToObj(i -> Text.shortened(model.name(i)) + "=" + Text.brief(values[i]))
                        .collect(Collectors.joining(" "))
                + (changed.length > MOST_CHANGES ? " …" : "");
    }
}
