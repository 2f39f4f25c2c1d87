package dev.splitq.cli.internal.flags;

import dev.splitq.Splitq;
import dev.splitq.io.ReadOptions;
import dev.splitq.io.Solutions;
import dev.splitq.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for the files that give values to a model's variables. */
public final class ValueFlags {
    @Option(names = "--start", paramLabel = "FILE", description = "Begin from a saved solution, or from a part of one.")
    @Nullable
    Path start;

    @Option(names = "--fix", paramLabel = "FILE", description = "Hold the variables that the file names at its values.")
    @Nullable
    Path fix;

    /** Refuses an output that would replace the fixed values. A start may be replaced by its improvement. */
    public void checkDistinctFrom(Path output) throws IOException {
        if (fix != null) {
            Outputs.checkDistinct(fix, output);
        }
    }

    public void applyTo(Splitq.Builder builder, Model model, ReadOptions options) {
        if (fix != null) {
            builder.fix(Solutions.readPartial(fix, model, options));
        }
        if (start != null) {
            Map<String, Double> values = Solutions.readStart(start, model, options);
            if (values.size() == model.ownSize()) {
                // An array is far lighter than a map of a million names to keep for the whole run.
                builder.start(model.complete(IntStream.range(0, values.size())
                        .mapToDouble(i -> Objects.requireNonNull(values.get(model.name(i))))
                        .toArray()));
            } else {
                builder.startFrom(values);
            }
        }
    }
}
