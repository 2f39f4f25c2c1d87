package dev.splitq.cli.internal.command;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.splitq.cli.internal.flags.ModelInput;
import dev.splitq.cli.internal.terminal.JsonOutput;
import dev.splitq.cli.internal.terminal.ModelSummary;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.cli.internal.terminal.Violation;
import dev.splitq.io.Solutions;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code splitq evaluate}. */
@Command(
        name = "evaluate",
        description = {
            "Score a saved solution against a model.",
            "The exit code is 0 if the solution is feasible, and 3 if it is not."
        },
        footer = {"  splitq solve sites.lp --out best.json", "  splitq evaluate sites.lp best.json"})
public final class EvaluateCommand extends Subcommand {
    @Mixin
    ModelInput input = new ModelInput();

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "A solution, such as 'solve --out' saves.")
    Path solution = Path.of("");

    @Option(names = "--json", description = "Print JSON, with every violation.")
    boolean json;

    @Override
    public int run(Terminal terminal) throws IOException {
        Model model = input.read(terminal);
        double[] values = model.complete(Solutions.read(solution, model, input.options(terminal)));
        if (json) {
            JsonOutput.print(terminal, fields -> write(model, values, fields));
        } else {
            print(model, values, terminal);
        }
        return model.isFeasible(values) ? ExitCode.OK : ExitCode.NOT_FEASIBLE;
    }

    private static void print(Model model, double[] values, Terminal terminal) {
        terminal.printRow("feasible", model.isFeasible(values) ? "yes" : "no");
        terminal.printRow("objective", Text.number(model.objective(values)));
        terminal.printFirst("violated", Violation.of(model, values), Violation::describe);
        terminal.printFirst(
                "out of range",
                outOfRange(model, values),
                i -> model.name(i) + " = " + Text.number(values[i])
                        + " (" + Text.word(model.type(i)) + " from " + Text.number(model.lower(i)) + " to "
                        + Text.number(model.upper(i)) + ")");
        terminal.printRow("model", ModelSummary.of(model));
    }

    private static void write(Model model, double[] values, JsonGenerator json) throws IOException {
        json.writeBooleanField("feasible", model.isFeasible(values));
        json.writeStringField("sense", model.sense() == Sense.MAXIMIZE ? "max" : "min");
        JsonOutput.number(json, "objective", model.objective(values));
        json.writeArrayFieldStart("violations");
        for (Violation violation : Violation.of(model, values)) {
            json.writeStartObject();
            json.writeStringField("name", violation.constraint().name());
            json.writeBooleanField("hard", violation.constraint().isHard());
            JsonOutput.number(json, "amount", violation.amount());
            JsonOutput.number(json, "activity", violation.activity());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("outOfRange");
        for (int variable : outOfRange(model, values)) {
            json.writeString(model.name(variable));
        }
        json.writeEndArray();
    }

    /** Returns the variables whose value breaks their type or bounds. */
    private static List<Integer> outOfRange(Model model, double[] values) {
        return IntStream.range(0, values.length)
                .filter(i -> !model.admits(i, values[i]))
                .boxed()
                .toList();
    }
}
