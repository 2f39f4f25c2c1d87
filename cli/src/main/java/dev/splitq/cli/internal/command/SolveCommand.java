package dev.splitq.cli.internal.command;

import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.cli.internal.flags.ModelInput;
import dev.splitq.cli.internal.flags.ReportFlags;
import dev.splitq.cli.internal.flags.SolverFlags;
import dev.splitq.cli.internal.flags.ValueFlags;
import dev.splitq.cli.internal.terminal.ProgressLine;
import dev.splitq.cli.internal.terminal.Summary;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.internal.io.ResultJson;
import dev.splitq.internal.io.SolutionWriter;
import dev.splitq.io.Solutions;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitq solve}. */
@Command(
        name = "solve",
        description = {
            "Solve a model.",
            "The first stop rule that is met ends the run. With none, it ends when it stops improving. Ctrl-C prints"
                    + " the best solution so far."
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:a feasible solution",
            "1:an internal fault",
            "2:bad usage or input",
            "3:no feasible solution",
            "4:a backend failed, and no fallback took over"
        },
        footer = {
            "  splitq solve graph.txt --time-limit 10s --out cut.json",
            "  splitq solve sites.lp --backend qaoa --qubits 14 --time-limit 30s",
            "  splitq solve sites.lp --backend dwave --offline --max-calls 50 --json",
            "  splitq solve graph.txt --method paper --parts 4 --backend exact"
        })
public final class SolveCommand extends Subcommand {
    @Mixin
    ModelInput input = new ModelInput();

    @Mixin
    SolverFlags flags = new SolverFlags();

    @Mixin
    ValueFlags values = new ValueFlags();

    @Option(
            names = "--solutions",
            paramLabel = "K",
            description = "Keep the K best distinct feasible solutions, for the JSON, a .csv file and the report.")
    @Nullable
    Integer solutions;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Save the run as it goes, and resume from the file if it exists. Caps on calls and QPU time"
                    + " then cover all invocations together.")
    @Nullable
    Path checkpoint;

    @Option(
            names = "--spark",
            paramLabel = "MASTER_URL",
            description = "Run on a Spark cluster, such as spark://host:7077.")
    @Nullable
    String spark;

    @Option(names = "--json", description = "Print the whole result as JSON instead of a summary.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Save the solution, in the format of the name's ending.")
    @Nullable
    Path out;

    @Mixin
    ReportFlags report = new ReportFlags();

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress line. Warnings are still shown.")
    boolean quiet;

    @Override
    public int run(Terminal terminal) throws IOException {
        // Mistakes in the flags come to light before any time or money is spent.
        Splitq.Builder builder = flags.builder(terminal);
        if (solutions != null) {
            builder.solutions(solutions);
        }
        if (out != null) {
            input.checkDistinctFrom(out);
            values.checkDistinctFrom(out);
            Solutions.checkWritable(out);
        }
        if (checkpoint != null) {
            if (out != null
                    && out.toAbsolutePath()
                            .normalize()
                            .equals(checkpoint.toAbsolutePath().normalize())) {
                throw new InvalidInputException("--out would overwrite the checkpoint " + checkpoint);
            }
            builder.checkpoint(checkpoint);
        }
        if (spark != null) {
            builder.spark(spark);
        }
        report.check(input);
        Model model = input.read(terminal);
        report.read(model, input, terminal);
        values.applyTo(builder, model, input.options(terminal));

        Result result;
        try (ProgressLine progress = ProgressLine.start(terminal, !quiet)) {
            result = builder.onProgress(progress)
                    .stopWhen(terminal.watchInterruption())
                    .build()
                    .solve(model);
        }
        deliver(result, terminal);
        report.write(result, builder, input);
        return ExitCode.of(result);
    }

    private void deliver(Result result, Terminal terminal) throws IOException {
        boolean listed = solutions != null;
        boolean saved = false;
        try {
            if (out != null) {
                SolutionWriter.write(result, listed, out);
                saved = true;
            }
        } finally {
            // If the file could not be written after all, standard output gets the whole solution.
            if (json || (out != null && !saved)) {
                ResultJson.write(result, listed, terminal.out());
            } else {
                Summary.print(result, listed, saved, terminal);
            }
        }
        terminal.out().flush();
        if (out != null && result.solutions().size() > 1 && !SolutionWriter.holdsSeveral(out) && !json) {
            terminal.tell(out + " holds only the best solution; a .json or .csv file would hold them all");
        }
        result.failure().ifPresent(terminal::tell);
    }
}
