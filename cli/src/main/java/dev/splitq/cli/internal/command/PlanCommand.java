package dev.splitq.cli.internal.command;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.splitq.Method;
import dev.splitq.Plan;
import dev.splitq.Splitq;
import dev.splitq.cli.internal.flags.ModelInput;
import dev.splitq.cli.internal.flags.SplitFlags;
import dev.splitq.cli.internal.terminal.JsonOutput;
import dev.splitq.cli.internal.terminal.ModelSummary;
import dev.splitq.cli.internal.terminal.Summary;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.internal.io.ResultJson;
import dev.splitq.model.Model;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitq plan}. */
@Command(
        name = "plan",
        description = "Show how a model would be cut into blocks, without solving it.",
        footer = {
            "  splitq plan sites.lp --backend qaoa --qubits 14",
            "  splitq plan graph.txt --method paper --parts 48 --json"
        })
public final class PlanCommand extends Subcommand {
    private static final int MOST_LISTED = 50;

    @Mixin
    ModelInput input = new ModelInput();

    @Mixin
    SplitFlags flags = new SplitFlags();

    @Option(names = "--json", description = "Print JSON, with the block of each variable.")
    boolean json;

    @Override
    public int run(Terminal terminal) throws IOException {
        Splitq splitq = flags.builder(terminal).build();
        Model model = input.read(terminal);
        Plan plan = splitq.plan(model);
        if (json) {
            JsonOutput.print(terminal, fields -> write(model, plan, fields));
        } else {
            print(model, plan, terminal);
        }
        return ExitCode.OK;
    }

    private void print(Model model, Plan plan, Terminal terminal) {
        terminal.printRow("model", ModelSummary.of(model));
        Summary.printStructure(plan.structure(), terminal);
        terminal.printRow("budget", Text.count(plan.budget(), "variable") + " in a block, slack included");
        terminal.printRow("blocks", Integer.toString(plan.parts()));
        if (plan.parts() > 0) {
            terminal.printRow("sizes", sizes(plan));
        }
        terminal.printRow("weight cut", Text.brief(100 * plan.cutShare()) + "% of the couplings' weight");
        if (!plan.estimate().isEmpty()) {
            terminal.printRow(
                    "estimate",
                    plan.estimate().entrySet().stream()
                            .map(figure -> figure.getKey() + "=" + Text.brief(figure.getValue()))
                            .collect(Collectors.joining(", ")));
        }
        if (flags.method() == Method.RECOMBINE) {
            terminal.printRow("note", "this is one draw: a run draws new blocks in every pass");
        }
    }

    private static String sizes(Plan plan) {
        if (plan.parts() <= MOST_LISTED) {
            return plan.blockSizes().stream().map(Object::toString).collect(Collectors.joining(" "));
        }
        IntSummaryStatistics sizes =
                plan.blockSizes().stream().mapToInt(Integer::intValue).summaryStatistics();
        return sizes.getMin() + " to " + sizes.getMax() + ", " + Text.brief(sizes.getAverage()) + " on average";
    }

    private void write(Model model, Plan plan, JsonGenerator json) throws IOException {
        json.writeStringField("method", Text.word(flags.method()));
        ResultJson.structure(plan.structure(), json);
        json.writeNumberField("budget", plan.budget());
        json.writeNumberField("parts", plan.parts());
        JsonOutput.number(json, "cutShare", plan.cutShare());
        if (!plan.estimate().isEmpty()) {
            json.writeObjectFieldStart("estimate");
            for (String figure : plan.estimate().keySet()) {
                JsonOutput.number(json, figure, plan.estimate().getOrDefault(figure, 0.0));
            }
            json.writeEndObject();
        }
        json.writeArrayFieldStart("blockSizes");
        for (int size : plan.blockSizes()) {
            json.writeNumber(size);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("blockOf");
        for (int i = 0; i < model.ownSize(); i++) {
            json.writeNumberField(model.name(i), plan.blockOf(i));
        }
        json.writeEndObject();
    }
}
