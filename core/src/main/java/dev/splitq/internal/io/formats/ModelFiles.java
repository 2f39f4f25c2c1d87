package dev.splitq.internal.io.formats;

import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Source;
import dev.splitq.internal.io.Text;
import dev.splitq.internal.io.dimod.BqmJsonReader;
import dev.splitq.internal.io.dimod.CqmReader;
import dev.splitq.internal.io.dimod.DimodModel;
import dev.splitq.internal.io.lp.LpReader;
import dev.splitq.internal.io.mps.MpsReader;
import dev.splitq.internal.io.qplib.QplibReader;
import dev.splitq.internal.io.table.CsvModelReader;
import dev.splitq.internal.io.table.MatrixMarketReader;
import dev.splitq.internal.io.triples.CooReader;
import dev.splitq.internal.io.triples.CountedTriplesReader;
import dev.splitq.internal.io.triples.DimacsReader;
import dev.splitq.internal.io.triples.EdgeListReader;
import dev.splitq.internal.io.triples.QbsolvReader;
import dev.splitq.io.Format;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the reader or writer of a model file, and applies the rules that all formats share. */
public final class ModelFiles {
    private static final Set<Format> TYPED = Set.of(Format.LP, Format.MPS, Format.QPLIB, Format.BQM_JSON);
    private static final Set<Format> GRAPHS = Set.of(Format.MAXCUT, Format.EDGELIST, Format.DIMACS);

    private ModelFiles() {}

    public static Model read(Source source, Choices choices) {
        try {
            Model model = parse(source, choices);
            InputLimits.checkFinite(model);
            checkVarType(model, choices.varType());
            Sense sense = choices.sense();
            return sense == null ? model : model.withSense(sense);
        } catch (IOException e) {
            throw FileException.unreadable(source.name(), e);
        } catch (InvalidInputException e) {
            throw FileException.at(source.name(), e);
        } catch (OutOfMemoryError e) {
            // All that the reader allocated is garbage by now.
            throw new FileException(
                    source.name(),
                    "the model does not fit in " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB of heap; allow more with -Xmx<size> (in SPLITQ_OPTS for the command line)");
        }
    }

    public static void write(Model model, Path file, Format format) {
        ModelWriters.write(model, file, format);
    }

    /** Returns the format that an output file's extension stands for. */
    public static Format formatToWrite(Path file) {
        Format format = Detection.byName(file.toString());
        if (format == null) {
            throw new FileException(
                    file.toString(), "end the name in .lp, .mps, .qubo, .bqm or .coo, or give the format with --to");
        }
        return format;
    }

    private static Model parse(Source source, Choices choices) throws IOException {
        refuseArchives(source);
        if (source.startsWith("DIMOD") || choices.format() == Format.BQM || choices.format() == Format.CQM) {
            checkProblem(choices, Format.BQM);
            return parseBinary(source, choices);
        }
        Text text = new Text(source, choices);
        Format format = formatOf(text, choices);
        checkProblem(choices, format);
        try {
            return parseText(text, format, choices);
        } catch (InvalidInputException e) {
            InvalidInputException placed = FileException.at(text.place(), e);
            throw text.endsEarly()
                    ? new InvalidInputException(placed.getMessage() + "; the file is truncated here", e)
                    : placed;
        } catch (OutOfMemoryError e) {
            text.requireComplete();
            throw e;
        }
    }

    private static void checkProblem(Choices choices, Format format) {
        if (choices.problem() > 1 && format != Format.ORLIB) {
            throw new InvalidInputException(
                    "there is no problem " + choices.problem() + ": only OR-Library files hold several");
        }
    }

    private static Model parseBinary(Source source, Choices choices) throws IOException {
        Format stated = choices.format();
        if (stated != null && stated != Format.BQM && stated != Format.CQM) {
            throw new InvalidInputException(
                    "is one of dimod's binary files, and not in the " + stated.id() + " format");
        }
        if (stated != Format.BQM && source.startsWith(DimodModel.QM_MAGIC)) {
            return DimodModel.readQm(source.stream()).toBuilder().build();
        }
        if (source.startsWith("DIMODDQM")) {
            throw new InvalidInputException("discrete quadratic models are not supported; save it as a CQM");
        }
        if (stated == Format.CQM || (stated == null && source.startsWith(CqmReader.MAGIC))) {
            return new CqmReader(source.stream()).read().model();
        }
        return DimodModel.readBqm(source.stream()).toBuilder().build();
    }

    private static Format formatOf(Text text, Choices choices) {
        Format stated = choices.format();
        Format detected = Detection.of(text);
        if (stated == Format.MAXCUT) {
            return Detection.ofGraph(text, detected);
        }
        if (stated == null
                && detected == Format.EDGELIST
                && (choices.varType() != null || text.remarks().varType() != null)) {
            return Detection.ofBiases(text);
        }
        Format format = stated == null ? detected : stated;
        if (format == null) {
            throw new InvalidInputException(
                    "cannot tell the format from the content or the name; give it with --format");
        }
        return format;
    }

    private static Model parseText(Text text, Format format, Choices given) throws IOException {
        Choices choices = withStatedType(text, format, given);
        return switch (format) {
            case MAXCUT, ORLIB, BIQMAC, QS -> new CountedTriplesReader(text, choices, format).read();
            case EDGELIST -> new EdgeListReader(text, choices).read();
            case DIMACS -> DimacsReader.read(text);
            case LP -> new LpReader(text).read();
            case QPLIB -> new QplibReader(text).read();
            case MPS -> new MpsReader(text).read();
            case QBSOLV -> QbsolvReader.read(text, choices);
            case COO -> CooReader.read(text, choices);
            case MTX -> new MatrixMarketReader(text).read(choices);
            case CSV -> CsvModelReader.read(text, choices);
            case BQM_JSON -> new BqmJsonReader().read(text);
            case BQM, CQM ->
                throw new FileException(
                        text.name(),
                        "does not start with DIMOD, as a " + format.id() + " file does; give its format with --format");
        };
    }

    /** A comment's vartype holds wherever the format has no types of its own. */
    private static Choices withStatedType(Text text, Format format, Choices choices) {
        VarType stated = TYPED.contains(format) ? null : text.remarks().varType();
        if (stated == null) {
            return choices;
        }
        if (choices.varType() != null && choices.varType() != stated) {
            throw new InvalidInputException("--vartype contradicts the file, which states the vartype " + stated);
        }
        if (GRAPHS.contains(format) || choices.format() == Format.MAXCUT) {
            text.notice("states the vartype " + stated
                    + ", but a cut's sides are 0 and 1; --format coo or csv reads biases");
            return choices;
        }
        return choices.withVarType(stated);
    }

    private static void refuseArchives(Source source) {
        if (source.startsWith("PK\u0003\u0004")) {
            throw new InvalidInputException("is a zip archive or a workbook; unpack it, or save the sheet as CSV");
        }
        if (source.startsWith("BZh9") || source.startsWith("\u00fd7zXZ") || source.startsWith("(\u00b5/\u00fd")) {
            throw new InvalidInputException(
                    "is compressed with bzip2, xz or zstd, and only gzip is read; decompress it first");
        }
    }

    private static void checkVarType(Model model, @Nullable VarType wanted) {
        for (int i = 0; wanted != null && i < model.size(); i++) {
            if (model.type(i) != wanted) {
                throw new InvalidInputException("--vartype " + wanted.name().toLowerCase(Locale.ROOT)
                        + " contradicts the file, in which " + FileException.quote(model.name(i)) + " is "
                        + model.type(i).name().toLowerCase(Locale.ROOT));
            }
        }
    }
}
