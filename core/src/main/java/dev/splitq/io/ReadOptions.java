package dev.splitq.io;

import dev.splitq.internal.io.Choices;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Immutable answers to what a model file may leave open. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(null, null, null, 0, null, null);

    private final @Nullable Format format;
    private final @Nullable Sense sense;
    private final @Nullable VarType varType;
    private final int problem;
    private final @Nullable Charset encoding;
    private final @Nullable Consumer<String> notices;

    private ReadOptions(
            @Nullable Format format,
            @Nullable Sense sense,
            @Nullable VarType varType,
            int problem,
            @Nullable Charset encoding,
            @Nullable Consumer<String> notices) {
        this.format = format;
        this.sense = sense;
        this.varType = varType;
        this.problem = problem;
        this.encoding = encoding;
        this.notices = notices;
    }

    /** Returns options that detect the format, follow its conventions and discard notices. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Names the format instead of detecting it. */
    public ReadOptions withFormat(Format format) {
        return new ReadOptions(format, sense, varType, problem, encoding, notices);
    }

    /** Sets the direction of optimisation, whatever the file says. */
    public ReadOptions withSense(Sense sense) {
        return new ReadOptions(format, sense, varType, problem, encoding, notices);
    }

    /** Says whether the variables are binaries or spins. A file that states otherwise is refused. */
    public ReadOptions withVarType(VarType varType) {
        if (!varType.isTwoValued()) {
            throw new InvalidInputException("the variable type must be binary or spin");
        }
        return new ReadOptions(format, sense, varType, problem, encoding, notices);
    }

    /** Picks a problem, counted from 1, in an OR-Library file that holds several. */
    public ReadOptions withProblem(int oneBased) {
        if (oneBased < 1) {
            throw new InvalidInputException("problems are counted from 1, so there is no problem " + oneBased);
        }
        return new ReadOptions(format, sense, varType, oneBased, encoding, notices);
    }

    /**
     * Names the encoding of a text file without a byte-order mark. Otherwise what is not UTF-8 is taken for
     * Windows-1252, with a notice.
     */
    public ReadOptions withEncoding(Charset encoding) {
        return new ReadOptions(format, sense, varType, problem, encoding, notices);
    }

    /** Receives one line for each assumption that the reader makes, on the reading thread. */
    public ReadOptions withNotices(Consumer<String> notices) {
        return new ReadOptions(format, sense, varType, problem, encoding, notices);
    }

    Choices choices() {
        return new Choices(format, sense, varType, problem, encoding, notices);
    }
}
