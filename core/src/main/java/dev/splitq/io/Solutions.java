package dev.splitq.io;

import dev.splitq.Result;
import dev.splitq.internal.io.ResultJson;
import dev.splitq.internal.io.SolutionWriter;
import dev.splitq.internal.io.Source;
import dev.splitq.internal.io.solution.SolutionReader;
import dev.splitq.model.Model;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * Reads and writes solutions as JSON, CSV or Gurobi-style {@code .sol} files. Every method throws {@link
 * dev.splitq.model.InvalidInputException} for a file that cannot be read or written.
 */
public final class Solutions {
    private Solutions() {}

    /**
     * Reads a value for each of a model's variables, by name, and returns them in the model's order. The kind of file
     * is detected from its content. The values need not be feasible.
     */
    public static double[] read(Path file, Model model) {
        try (Source source = Source.open(file)) {
            return SolutionReader.read(source, model);
        }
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
