package dev.splitq.cli.internal.generate;

import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.internal.generate.Portfolios;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitq generate portfolio}. */
@Command(
        name = "portfolio",
        description = "Choose a number of made-up shares for the most return less risk.",
        optionListHeading = "%n",
        footer = "  splitq generate portfolio --shares 200 --choose 25 --out shares.lp")
final class GeneratePortfolioCommand extends Subcommand {
    @Option(names = "--shares", paramLabel = "N", description = "The number of shares (default: 30).")
    int shares = 30;

    @Option(names = "--choose", paramLabel = "K", description = "How many to hold (default: a fifth).")
    @Nullable
    Integer chosen;

    @Mixin
    GeneratorFlags flags = new GeneratorFlags();

    @Override
    public int run(Terminal terminal) throws IOException {
        flags.write(
                Portfolios.random(shares, Objects.requireNonNullElse(chosen, Math.max(1, shares / 5)), flags.seed),
                terminal);
        return ExitCode.OK;
    }
}
