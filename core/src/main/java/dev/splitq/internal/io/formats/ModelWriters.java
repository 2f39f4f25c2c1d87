package dev.splitq.internal.io.formats;

import dev.splitq.internal.io.AtomicFiles;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.dimod.BqmFile;
import dev.splitq.internal.io.lp.LpWriter;
import dev.splitq.internal.io.mps.MpsWriter;
import dev.splitq.internal.io.triples.TripleWriter;
import dev.splitq.io.Format;
import dev.splitq.model.Constraint;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a model in a format, unless the format would lose a part of it. */
final class ModelWriters {
    private ModelWriters() {}

    static void write(Model model, Path file, Format format) {
        AtomicFiles.Content content = content(model, format);
        String loss = loss(model, format);
        if (loss != null) {
            throw new FileException(file.toString(), "the " + format.id() + " format cannot hold " + loss);
        }
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
            AtomicFiles.write(file, out -> {
                try (OutputStream zipped = new GZIPOutputStream(out, 1 << 16)) {
                    content.writeTo(zipped);
                }
            });
        } else {
            AtomicFiles.write(file, content);
        }
    }

    private static AtomicFiles.Content content(Model model, Format format) {
        return switch (format) {
            case LP -> AtomicFiles.utf8(out -> new LpWriter(model, out).write());
            case MPS -> AtomicFiles.utf8(out -> new MpsWriter(model, out).write());
            case QBSOLV -> AtomicFiles.utf8(out -> TripleWriter.qbsolv(model, out));
            case COO -> AtomicFiles.utf8(out -> TripleWriter.coo(model, out));
            case BQM -> out -> BqmFile.write(model, out);
            default ->
                throw new InvalidInputException(
                        "cannot write " + format.id() + "; the writable formats are lp, mps, qbsolv, bqm and coo");
        };
    }

    private static @Nullable String loss(Model model, Format format) {
        return format == Format.LP || format == Format.MPS ? programLoss(model) : quboLoss(model, format);
    }

    private static @Nullable String programLoss(Model model) {
        for (Constraint row : model.constraints()) {
            if (!row.isHard()) {
                return "the soft constraint " + FileException.quote(row.name());
            }
        }
        for (int i = 0; i < model.size(); i++) {
            if (model.type(i) == VarType.SPIN) {
                return spinLoss(model, i);
            }
        }
        return null;
    }

    private static @Nullable String quboLoss(Model model, Format format) {
        if (!model.constraints().isEmpty()) {
            return "the constraint "
                    + FileException.quote(model.constraints().get(0).name()) + "; write lp or mps";
        }
        for (int i = 0; i < model.size(); i++) {
            if (!model.type(i).isTwoValued() || model.lower(i) == model.upper(i)) {
                return "the integer, real or fixed variable " + FileException.quote(model.name(i))
                        + "; write lp or mps";
            }
            if (model.type(i) != (format == Format.QBSOLV ? VarType.BINARY : model.type(0))) {
                return spinLoss(model, model.type(i) == VarType.SPIN ? i : 0);
            }
        }
        if (model.sense() == Sense.MAXIMIZE) {
            return "an objective to maximise; --negate writes its negative to minimise";
        }
        if (format == Format.BQM) {
            return null;
        }
        if (model.offset() != 0) {
            return "the objective's constant " + Numbers.format(model.offset())
                    + "; write bqm, or leave it out with --drop-constant";
        }
        for (int i = 0; i < model.size(); i++) {
            int number = Numbers.label(model.name(i));
            if (number < 0 || (format == Format.QBSOLV && number >= model.size())) {
                return "the variable name " + FileException.quote(model.name(i))
                        + "; write bqm, or count from 0 with --renumber";
            }
        }
        return null;
    }

    private static String spinLoss(Model model, int variable) {
        return "the spin " + FileException.quote(model.name(variable))
                + " here; --to-binary substitutes 2x - 1 for each spin";
    }
}
