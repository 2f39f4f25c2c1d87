package dev.splitq.cli.internal;

import dev.splitq.cli.internal.terminal.Terminal;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Connects the command line to the process: its streams, its signals and its exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        VectorModule.load();
        // Spares picocli from loading classes for types that no option has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");

        PrintStream out = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                false,
                StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // Standard output carries the result alone, whatever a plug-in or a library prints.
        System.setOut(err);

        // Java cannot tell whether standard error is a terminal, so the launcher says.
        boolean live = Boolean.getBoolean("splitq.terminal");
        Signals signals = new Signals();
        int code = Commands.run(new Terminal(System.in, out, err, live, System.getenv(), signals), args);
        signals.exit(code);
    }
}
