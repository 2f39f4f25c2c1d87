package dev.splitq.cli.internal.flags;

import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.io.Format;
import dev.splitq.io.Models;
import dev.splitq.io.ReadOptions;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for a command whose first parameter is a model file. */
public final class ModelInput {
    /** The types that a file without any may be given. */
    enum Bits {
        BINARY,
        SPIN
    }

    @Parameters(index = "0", paramLabel = "FILE", description = "The model, or - for standard input.")
    Path file = Path.of("-");

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "The file's format, if it cannot be recognised: maxcut, orlib, biqmac, qbsolv, coo, bqm,"
                    + " bqm-json, cqm, lp, mps, qplib, mtx, csv or qs.")
    @Nullable
    String format;

    @Option(names = "--minimize", description = "Minimise, whatever the file says.")
    boolean minimize;

    @Option(names = "--maximize", description = "Maximise, whatever the file says.")
    boolean maximize;

    @Option(names = "--vartype", paramLabel = "binary|spin", description = "The variables of a file that names none.")
    @Nullable
    Bits vartype;

    @Option(names = "--problem", paramLabel = "N", description = "Which problem of a file that holds several, from 1.")
    @Nullable
    Integer problem;

    /** Reads the model, and tells the user what had to be assumed. */
    public Model read(Terminal terminal) throws IOException {
        ReadOptions options = options().withNotices(terminal::tell);
        return isStandardInput() ? Models.read(terminal.in(), name(), options) : Models.read(file, options);
    }

    /** Returns what to call the model in messages. */
    public String name() {
        return isStandardInput() ? "standard input" : file.toString();
    }

    /** Refuses an output file that would replace the model. */
    public void checkDistinctFrom(Path output) throws IOException {
        if (!isStandardInput()) {
            Outputs.checkDistinct(file, output);
        }
    }

    private boolean isStandardInput() {
        return file.toString().equals("-");
    }

    private ReadOptions options() {
        if (minimize && maximize) {
            throw new InvalidInputException("give --minimize or --maximize, not both");
        }
        ReadOptions options = ReadOptions.defaults();
        if (format != null) {
            options = options.withFormat(Format.named(format));
        }
        if (minimize || maximize) {
            options = options.withSense(minimize ? Sense.MINIMIZE : Sense.MAXIMIZE);
        }
        if (vartype != null) {
            options = options.withVarType(vartype == Bits.SPIN ? VarType.SPIN : VarType.BINARY);
        }
        return problem == null ? options : options.withProblem(problem);
    }
}
