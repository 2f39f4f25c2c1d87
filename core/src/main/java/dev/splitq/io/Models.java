package dev.splitq.io;

import dev.splitq.internal.io.Source;
import dev.splitq.internal.io.formats.ModelFiles;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Reads and writes model files. Input may be gzipped, and text may be in UTF-8, UTF-16 or a {@linkplain ReadOptions#withEncoding named encoding}.
 *
 * <p>Every method throws {@link InvalidInputException} for a file that is missing, malformed, unwritable or uses an
 * unsupported feature. The message names the file and, in a text file, the line.
 */
public final class Models {
    private Models() {}

    /** Reads a model, detecting the format from the file's content and name. */
    public static Model read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a model with answers to what the file leaves open. */
    public static Model read(Path file, ReadOptions options) {
        try (Source source = Source.open(file)) {
            return ModelFiles.read(source, options.choices());
        }
    }

    /**
     * Reads a model from a stream, and leaves the stream open.
     *
     * @param name stands for the file's name in messages and in detecting the format
     */
    public static Model read(InputStream in, String name, ReadOptions options) {
        try (Source source = Source.of(in, name)) {
            return ModelFiles.read(source, options.choices());
        }
    }

    /**
     * Writes a model as LP, MPS, qbsolv, BQM or COO, gzipped if the name ends in {@code .gz}. The file is replaced
     * atomically. A model that the format cannot hold in full is refused.
     */
    public static void write(Model model, Path file, Format format) {
        ModelFiles.write(model, file, format);
    }
}
