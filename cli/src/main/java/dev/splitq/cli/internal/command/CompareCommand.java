package dev.splitq.cli.internal.command;

import dev.splitq.Comparison;
import dev.splitq.Splitq;
import dev.splitq.StopReason;
import dev.splitq.cli.internal.flags.CallFlags;
import dev.splitq.cli.internal.flags.MethodFlags;
import dev.splitq.cli.internal.flags.ModelInput;
import dev.splitq.cli.internal.flags.ReportFlags;
import dev.splitq.cli.internal.terminal.ComparisonJson;
import dev.splitq.cli.internal.terminal.ComparisonTable;
import dev.splitq.cli.internal.terminal.JsonOutput;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.model.Model;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitq compare}. */
@Command(
        name = "compare",
        description = {
            "Show whether backends beat random shots.",
            "Each backend and the random control get the same budget, seeds and number of calls. A paid backend's"
                    + " spending cap holds for all of its runs together."
        },
        footer = {
            "  splitq compare graph.txt --backend qaoa --backend dwave-sim --backend sa --qubits 12",
            "  splitq compare graph.txt --backend qaoa --qubits 8,12,16 --seeds 20 --report qaoa.html"
        })
public final class CompareCommand extends Subcommand {
    @Mixin
    ModelInput input = new ModelInput();

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            split = ",",
            required = true,
            description = "A backend to try. Repeatable.")
    List<String> backends = new ArrayList<>();

    @Option(
            names = "--qubits",
            paramLabel = "N",
            split = ",",
            description = "The budgets to try (default: the least size that a backend or the control prefers).")
    List<Integer> qubits = new ArrayList<>();

    @Option(names = "--seeds", paramLabel = "N", description = "Runs of each backend at each budget (default: 10).")
    int seeds = 10;

    @Option(
            names = "--max-calls",
            paramLabel = "N",
            description = "Subproblems in each run (default: ten passes over the model, from 100 to 10000).")
    @Nullable
    Long maxCalls;

    @Mixin
    MethodFlags method = new MethodFlags();

    @Mixin
    CallFlags calls = new CallFlags();

    @Mixin
    ReportFlags report = new ReportFlags();

    @Option(names = "--json", description = "Print the comparison, with every run, as JSON.")
    boolean json;

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress line. Warnings are still shown.")
    boolean quiet;

    @Override
    public int run(Terminal terminal) throws IOException {
        Splitq.Builder builder = calls.applyTo(method.builder(terminal));
        if (maxCalls != null) {
            builder.maxCalls(maxCalls);
        }
        report.check(input);
        Model model = input.read(terminal);
        report.read(model, input, terminal);
        Comparison comparison;
        try {
            comparison = builder.stopWhen(terminal.watchInterruption())
                    .build()
                    .compare(backends.stream().map(String::strip).toArray(String[]::new))
                    .qubits(qubits.stream().mapToInt(Integer::intValue).toArray())
                    .seeds(seeds)
                    .onRun(run -> terminal.status(quiet ? "" : run))
                    .run(model);
        } finally {
            terminal.status("");
        }
        if (json) {
            JsonOutput.print(terminal, fields -> ComparisonJson.write(comparison, model, fields));
        } else {
            ComparisonTable.print(comparison, terminal);
        }
        terminal.out().flush();
        report.write(comparison, model, builder, input);
        return exitCode(comparison);
    }

    private static int exitCode(Comparison comparison) {
        List<Comparison.Trial> trials = comparison.entries().stream()
                .flatMap(entry -> entry.trials().stream())
                .toList();
        if (trials.stream().anyMatch(trial -> trial.stopReason() == StopReason.BACKEND_FAILURE)) {
            return ExitCode.BACKEND_FAILED;
        }
        return trials.stream().anyMatch(Comparison.Trial::feasible) ? ExitCode.OK : ExitCode.NOT_FEASIBLE;
    }
}
