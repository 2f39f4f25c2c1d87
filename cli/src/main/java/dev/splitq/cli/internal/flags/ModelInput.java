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
import java.nio.charset.Charset;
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
                    + " bqm-json, cqm, lp, mps, qplib, mtx, csv, qs, edgelist or dimacs.")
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

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text that is not UTF-8, such as windows-1251 or shift_jis.")
    @Nullable
    String encoding;

    /** Returns the encoding that a flag names, or null if it is absent. */
    public static @Nullable Charset charset(@Nullable String name) {
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    "unknown encoding '" + name + "'; examples are utf-8, windows-1251, iso-8859-2, shift_jis and gbk",
                    e);
        }
    }

    /** Returns the encoding that the user named, or null. */
    public @Nullable Charset encoding() {
        return charset(encoding);
    }

    /** Returns the options with which to read the model and the files that go with it. */
    public ReadOptions options(Terminal terminal) {
        Charset charset = encoding();
        ReadOptions options = options().withNotices(terminal::tell);
        return charset == null ? options : options.withEncoding(charset);
    }

    /** Reads the model, and tells the user what had to be assumed. */
    public Model read(Terminal terminal) throws IOException {
        ReadOptions options = options(terminal);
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
