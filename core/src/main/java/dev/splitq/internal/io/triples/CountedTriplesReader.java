package dev.splitq.internal.io.triples;

import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.Graphs;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Source;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.io.Format;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;

/** Reads the formats that start with {@code n m} and go on with triples counted from 1: maxcut, orlib, biqmac and qs. */
public final class CountedTriplesReader {
    /** Edges reach the model in batches, so that the cache misses at their ends overlap. */
    private static final int BATCH = 1024;

    private final Text text;
    private final Choices choices;
    private final Format format;

    /** The .bq files of the SMS solver are like Biq Mac's, but an entry stands for itself and not for its mirror. */
    private final int offDiagonalFactor;

    private int edgeCount;

    public CountedTriplesReader(Text text, Choices choices, Format format) {
        this.text = text;
        this.choices = choices;
        this.format = format;
        offDiagonalFactor =
                format == Format.BIQMAC && Source.extension(text.name()).equals("bq") ? 1 : 2;
    }

    public Model read() {
        text.comments("#%c");

        text.skipTitle(Numbers::leads);
        text.requireLine("the header 'variables entries'");
        long first = text.whole("the number of variables");
        ModelBuilder model;
        if (text.hasField() || format == Format.MAXCUT || format == Format.QS) {
            requireProblem(1);
            model = block(first);
        } else if (format == Format.ORLIB) {
            model = chosenProblem(text.limited(first, InputLimits.VARIABLES, "problems"));
        } else {
            model = fullMatrix(text.limited(first, InputLimits.VARIABLES, "variables"));
        }
        if (text.nextLine()) {
            throw text.error("there are more entries than the header announces");
        }
        if (choices.format() == null) {
            sayAssumed();
        }
        Model built = model.sense(format == Format.BIQMAC || format == Format.QS ? Sense.MINIMIZE : Sense.MAXIMIZE)
                .build();
        Graphs.noticeRepeats(text, built, edgeCount);
        return built;
    }

    private void sayAssumed() {
        if (format == Format.MAXCUT) {
            text.notice("read as a MaxCut graph; --format orlib or --format biqmac reads it as a QUBO");
        } else if (choices.sense() == null && format != Format.QS) {
            text.notice(
                    format == Format.ORLIB
                            ? "read as an OR-Library QUBO to maximise"
                            : "read as a Biq Mac QUBO to minimise");
        }
    }

    private void requireProblem(int count) {
        if (Math.max(1, choices.problem()) > count) {
            throw text.error("there is no problem " + Math.max(1, choices.problem()) + ": the file holds " + count);
        }
    }

    private ModelBuilder chosenProblem(int count) {
        requireProblem(count);
        if (choices.problem() == 0 && count > 1) {
            text.notice("holds " + count + " problems, and the first is read; --problem picks another");
        }
        ModelBuilder chosen = Model.builder();
        for (int problem = 1; problem <= count; problem++) {
            text.requireLine("problem " + problem + " of " + count);
            int size = text.count("variables", InputLimits.VARIABLES);
            if (problem == Math.max(1, choices.problem())) {
                chosen = block(size);
            } else {
                for (int left = text.count("entries", InputLimits.TERMS); left > 0; left--) {
                    text.requireLine("the end of problem " + problem);
                }
            }
        }
        return chosen;
    }

    private ModelBuilder block(long variables) {
        int count = text.countOfLines("entries", InputLimits.TERMS);
        int size = text.limited(variables, InputLimits.VARIABLES, "variables");
        text.endLine();
        ModelBuilder model = variables(size);
        Terms edges = new Terms();
        boolean above = false;
        boolean below = false;
        for (int entry = 0; entry < count; entry++) {
            if (!text.nextLine()) {
                throw text.truncated("entry " + (entry + 1) + " of the " + count + " that the header announces");
            }
            int i = text.index("a variable", 1, size);
            int j = text.index("a variable", 1, size);
            double weight = text.number("a weight");
            text.endLine();
            above |= i < j;
            below |= i > j;
            if (format != Format.MAXCUT) {
                Terms.addBias(model, i, j, i == j ? weight : offDiagonalFactor * weight);
            } else if (i != j) {
                edges.add(i, j, weight);
                edgeCount += weight == 0 ? 0 : 1;
                // A weight that overflows when doubled is refused while its line is the current one.
                if (edges.size == BATCH || Double.isInfinite(2 * weight)) {
                    edges.moveCutEdgesTo(model);
                }
            } else {
                throw text.error(
                        "entry " + (i + 1) + " " + (j + 1) + " is on the diagonal, so this is not a MaxCut graph;"
                                + " use --format orlib to maximise it as a QUBO, or --format biqmac to minimise it");
            }
        }
        edges.moveCutEdgesTo(model);
        if (above && below && format != Format.MAXCUT && offDiagonalFactor == 2) {
            text.notice("has entries on both sides of the diagonal; each also stands for its mirror image");
        }
        return model;
    }

    private ModelBuilder variables(int size) {
        boolean spins = format != Format.MAXCUT && text.remarks().varType() == VarType.SPIN;
        return text.remarks().newModel().numbered(size, 1, spins ? VarType.SPIN : VarType.BINARY);
    }

    /** Biq Mac's .mat files hold the size and then every entry. */
    private ModelBuilder fullMatrix(int size) {
        requireProblem(1);
        InputLimits.check((long) size * size, InputLimits.TERMS, "matrix entries");
        ModelBuilder model = variables(size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (!text.hasField()) {
                    text.requireLine("the end of row " + (i + 1) + " of " + size);
                }
                double entry = text.number("a matrix entry");
                if (entry != 0) {
                    Terms.addBias(model, i, j, entry);
                }
            }
        }
        text.endLine();
        return model;
    }
}
