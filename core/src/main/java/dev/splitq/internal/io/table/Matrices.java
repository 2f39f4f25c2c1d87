package dev.splitq.internal.io.table;

import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.io.Format;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;

/** Turns the entries of a square matrix into the objective {@code x'Qx}, or into the cut of the graph it describes. */
final class Matrices {
    private Matrices() {}

    static boolean isGraph(Choices choices) {
        return choices.format() == Format.MAXCUT;
    }

    /** Returns the type of the variables, and says what was assumed about a matrix of a size. */
    static VarType varType(Text text, Choices choices, int size) {
        if (isGraph(choices)) {
            return VarType.BINARY;
        }
        text.notice("read as the " + size + " by " + size + " matrix Q of x'Qx; --format maxcut reads it as a graph");
        return choices.assumeQubo(text.name());
    }

    /** Adds the entries to a model that has its variables. If {@code mirrored}, each stands for its mirror image too. */
    static Model build(Text text, Choices choices, ModelBuilder model, Terms entries, boolean mirrored) {
        boolean graph = isGraph(choices);
        boolean full = (graph || mirrored) && entries.hasBothTriangles();
        if (full && mirrored) {
            throw new FileException(
                    text.name(), "a symmetric matrix stores one triangle, but there are entries in both");
        }
        if (full && !entries.isSymmetric()) {
            throw new FileException(text.name(), "the matrix of a graph must be symmetric or triangular");
        }
        if (entries.hasDiagonal() && graph) {
            text.notice("the diagonal is ignored, because a loop is never cut");
        } else if (entries.hasDiagonal() && choices.varType() == VarType.SPIN) {
            text.notice("a spin's square is 1, so the diagonal is a constant and not a field");
        }
        for (int k = 0; k < entries.size; k++) {
            int i = entries.rows[k];
            int j = entries.columns[k];
            if (!graph) {
                model.quadratic(i, j, mirrored && i != j ? 2 * entries.values[k] : entries.values[k]);
            } else if (i < j || (i > j && !full)) {
                Terms.addCutEdge(model, i, j, entries.values[k]);
            }
        }
        entries.clear();
        return model.sense(graph ? Sense.MAXIMIZE : Sense.MINIMIZE).build();
    }
}
