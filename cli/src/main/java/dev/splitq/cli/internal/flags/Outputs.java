package dev.splitq.cli.internal.flags;

import dev.splitq.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Guards the user's files against a slip in a command. */
public final class Outputs {
    private Outputs() {}

    /** Refuses an output that is an input under the same name or another. */
    public static void checkDistinct(Path input, Path output) throws IOException {
        if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
            throw new InvalidInputException(output + " is an input and would be overwritten; name another output");
        }
    }
}
