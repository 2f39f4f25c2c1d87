package dev.splitq.cli.internal.command;

import dev.splitq.cli.internal.flags.ModelInput;
import dev.splitq.cli.internal.terminal.ModelSummary;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.internal.io.AtomicFiles;
import dev.splitq.internal.io.formats.ModelFiles;
import dev.splitq.internal.io.formats.Rewrites;
import dev.splitq.internal.penalty.Recovery;
import dev.splitq.io.Format;
import dev.splitq.io.Models;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code splitq convert}. */
@Command(
        name = "convert",
        description = {
            "Write a model as LP, MPS, qbsolv, BQM or COO.",
            "A model that the format cannot hold in full is refused, with the option that would make it fit."
        },
        footer = {
            "  splitq convert sites.cqm sites.lp",
            "  splitq convert G81 G81.bqm --negate",
            "  splitq convert tour.bqm tour.lp --recover",
            "  splitq convert ising.bqm model.qubo --to-binary --renumber --drop-constant"
        })
public final class ConvertCommand extends Subcommand {
    @Mixin
    ModelInput input = new ModelInput();

    @Parameters(
            index = "1",
            paramLabel = "OUTPUT",
            description = "A .lp, .mps, .qubo, .bqm or .coo file; add .gz to compress it.")
    Path output = Path.of("");

    @Option(
            names = "--to",
            paramLabel = "NAME",
            description = "The format, whatever the extension: lp, mps, qbsolv, bqm or coo.")
    @Nullable
    String target;

    @Option(names = "--negate", description = "Negate the objective and reverse the sense.")
    boolean negate;

    @Option(names = "--to-binary", description = "Substitute 2x - 1 for each spin.")
    boolean toBinary;

    @Option(names = "--renumber", description = "Name the variables 0, 1, 2 and so on, in order.")
    boolean renumber;

    @Option(names = "--drop-constant", description = "Leave out the objective's constant, and say what it was.")
    boolean dropConstant;

    @Option(
            names = "--recover",
            description = "Write the constrained model that a QUBO's penalties stand for, as LP or MPS.")
    boolean recover;

    @Override
    public int run(Terminal terminal) throws IOException {
        if (output.toString().equals("-")) {
            throw new InvalidInputException("convert writes a file, and not standard output");
        }
        Format format = target == null ? ModelFiles.formatToWrite(output) : Format.named(target);
        input.checkDistinctFrom(output);
        AtomicFiles.checkWritable(output);
        Model given = input.read(terminal);
        Model model = new Rewrites(negate, toBinary, renumber, dropConstant)
                .apply(recover ? recovered(given, terminal) : given, terminal::tell);
        Models.write(model, output, format);
        terminal.tell("wrote " + output + ": " + ModelSummary.of(model));
        if (given.ownSize() < given.size()) {
            terminal.tell("semi-continuous variables and SOS1 sets are written as rows, with "
                    + (given.size() - given.ownSize()) + " auxiliary binaries");
        }
        return ExitCode.OK;
    }

    private Model recovered(Model qubo, Terminal terminal) {
        if (!qubo.isIsing()) {
            throw new InvalidInputException(
                    "--recover needs an unconstrained model of binaries or spins, and " + input.name() + " is none");
        }
        Recovery recovery = Recovery.of(qubo, Deadline.none())
                .orElseThrow(() -> new InvalidInputException(
                        "found no penalty or encoded integer in " + input.name() + ", so nothing is written"));
        recovery.findings().forEach(finding -> terminal.tell("recovered " + finding.description()));
        terminal.tell(
                "the rows are inferred: where they hold, the objective is the QUBO's, but the QUBO's best point may break them");
        return recovery.model();
    }
}
