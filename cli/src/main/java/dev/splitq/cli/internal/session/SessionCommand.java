package dev.splitq.cli.internal.session;

import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.flags.PluginFlags;
import dev.splitq.cli.internal.terminal.Terminal;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code splitq session}, which only the Python package runs. */
@Command(name = "session", hidden = true, description = "Serve the Python package on standard input and output.")
public final class SessionCommand extends Subcommand {
    @Mixin
    PluginFlags plugins = new PluginFlags();

    @Override
    public int run(Terminal terminal) throws IOException {
        new Session(new Wire(terminal.in(), terminal.out()), plugins.directories(terminal)).serve();
        return ExitCode.OK;
    }
}
