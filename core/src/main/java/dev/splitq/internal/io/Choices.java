package dev.splitq.internal.io;

import dev.splitq.io.Format;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file. Null, or 0 for the problem, stands for nothing.
 *
 * @param encoding of text that has no byte-order mark
 * @param notices receives what a reader assumed instead
 */
public record Choices(
        @Nullable Format format,
        @Nullable Sense sense,
        @Nullable VarType varType,
        int problem,
        @Nullable Charset encoding,
        @Nullable Consumer<String> notices) {
    public Choices withVarType(VarType type) {
        return new Choices(format, sense, type, problem, encoding, notices);
    }

    public void notice(String file, String message) {
        if (notices != null) {
            notices.accept(file + ": " + message);
        }
    }

    /** Returns the variable type for a file that states neither type nor sense, and says what was assumed. */
    public VarType assumeQubo(String file) {
        if (varType == null && sense == null) {
            notice(file, "read as a binary QUBO to minimise; --vartype and --maximize say otherwise");
        } else if (varType == null) {
            notice(file, "read with binary variables; --vartype spin says otherwise");
        } else {
            assumeMinimum(file);
        }
        return varType == null ? VarType.BINARY : varType;
    }

    public void assumeMinimum(String file) {
        if (sense == null) {
            notice(file, "states no sense, so it is minimised; --maximize says otherwise");
        }
    }
}
