package dev.splitq.cli.internal.generate;

import dev.splitq.cli.internal.terminal.ModelSummary;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.internal.io.AtomicFiles;
import dev.splitq.internal.io.formats.ModelFiles;
import dev.splitq.internal.io.lp.LpWriter;
import dev.splitq.io.Models;
import dev.splitq.model.Model;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for what all kinds of {@code generate} share: the seed, and where the model goes. */
final class GeneratorFlags {
    @Option(names = "--seed", paramLabel = "N", description = "The source of all randomness (default: 1).")
    long seed = 1;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write the model (default: standard output).")
    @Nullable
    Path out;

    /** Returns the model's file, or nothing for standard output. */
    Optional<Path> file() {
        return Optional.ofNullable(out).filter(path -> !path.toString().equals("-"));
    }

    /** Writes a model as LP, unless the file's name asks for MPS or BQM. */
    void write(Model model, Terminal terminal) throws IOException {
        Optional<Path> other = file().filter(path -> path.toString().matches("(?i).*\\.(mps|bqm)(\\.gz)?"));
        if (other.isPresent()) {
            Models.write(model, other.get(), ModelFiles.formatToWrite(other.get()));
            announce(model, other.get(), terminal);
        } else {
            write(model, text -> new LpWriter(model, text).write(), terminal);
        }
    }

    /** Writes the text of a model, gzipped if the file's name asks for it. */
    void write(Model model, AtomicFiles.TextContent text, Terminal terminal) throws IOException {
        if (file().isEmpty()) {
            encode(text, terminal.out());
            return;
        }
        Path file = file().get();
        AtomicFiles.write(file, stream -> {
            try (OutputStream target = file.toString().endsWith(".gz") ? new GZIPOutputStream(stream) : stream) {
                encode(text, target);
            }
        });
        announce(model, file, terminal);
    }

    private static void announce(Model model, Path file, Terminal terminal) {
        terminal.tell("wrote " + file + ": " + ModelSummary.of(model));
    }

    private static void encode(AtomicFiles.TextContent text, OutputStream stream) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        text.writeTo(writer);
        writer.flush();
    }
}
