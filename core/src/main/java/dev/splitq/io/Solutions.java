package dev.splitq.io;

import dev.splitq.Result;
import dev.splitq.internal.io.ResultJson;
import dev.splitq.internal.io.SolutionWriter;
import dev.splitq.internal.io.solution.SolutionReader;
import dev.splitq.model.Model;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * Reads and writes solutions as JSON, CSV or Gurobi-style {@code .sol} files, and reads those of SCIP, HiGHS, CBC,
 * MIPLIB and QPLIB. The layout is detected from the content. Of the {@link ReadOptions}, the encoding and the notices
 * apply. Every method throws {@link dev.splitq.model.InvalidInputException} for a file that cannot be read or written,
 * or that names a variable which the model lacks.
 */
public final class Solutions {
    private Solutions() {}

    /**
     * Reads a value for each of a model's {@linkplain Model#ownSize() own} variables, by name, and returns them in the
     * model's order. Only a layout that leaves out zeros may omit a variable. The values need not be feasible.
     */
    public static double[] read(Path file, Model model) {
        return read(file, model, ReadOptions.defaults());
    }

    /** Does as {@link #read(Path, Model)}, with options. */
    public static double[] read(Path file, Model model, ReadOptions options) {
        return SolutionReader.read(file, model, options.choices()).whole();
    }

    /**
     * Reads only the values that a file names, for {@link dev.splitq.Splitq.Builder#fix}. A value that its variable
     * cannot take is an error.
     */
    public static Map<String, Double> readPartial(Path file, Model model, ReadOptions options) {
        return SolutionReader.read(file, model, options.choices()).named();
    }

    /**
     * Does as {@link #readPartial}, for {@link dev.splitq.Splitq.Builder#startFrom}, but adds the zeros that a solver's
     * layout leaves out, so that such a file gives its whole solution.
     */
    public static Map<String, Double> readStart(Path file, Model model, ReadOptions options) {
        return SolutionReader.read(file, model, options.choices()).implied();
    }

    /** Fails now if {@link #write} would fail later for the file's extension, directory or permissions. */
    public static void checkWritable(Path file) {
        SolutionWriter.checkWritable(file);
    }

    /** Replaces a file atomically. Its extension, {@code .json}, {@code .csv} or {@code .sol}, picks the format. */
    public static void write(Result result, Path file) {
        SolutionWriter.write(result, file);
    }

    /**
     * Writes the whole result as UTF-8 JSON, then flushes the stream and leaves it open.
     *
     * @throws UncheckedIOException if the stream fails
     */
    public static void writeJson(Result result, OutputStream out) {
        try {
            ResultJson.write(result, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
