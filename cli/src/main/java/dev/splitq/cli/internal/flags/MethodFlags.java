package dev.splitq.cli.internal.flags;

import dev.splitq.Method;
import dev.splitq.Splitq;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for the method and the backends' setup, whichever backends and budgets a command then chooses. */
public final class MethodFlags {
    @Option(
            names = "-O",
            paramLabel = "[BACKEND.]KEY=VALUE",
            description = "Set a backend's option. Without a prefix, it goes to each selected backend that has it."
                    + " Repeatable.")
    List<String> options = new ArrayList<>();

    @Option(names = "--offline", description = "Use no network: replace remote backends by their emulators.")
    boolean offline;

    @Mixin
    PluginFlags plugins = new PluginFlags();

    @Option(
            names = "--method",
            paramLabel = "recombine|paper",
            description = "Fresh blocks and a recombined population (default), or the one spectral partition of the"
                    + " SPLIT paper.")
    Method method = Method.RECOMBINE;

    @Option(names = "--no-presolve", description = "Do not remove variables by exact reductions first.")
    boolean noPresolve;

    @Option(
            names = "--no-structure",
            description = "Do not look for groups, permutations, penalties and other structure.")
    boolean noStructure;

    @Option(names = "--seed", paramLabel = "N", description = "The source of all randomness (default: 1).")
    long seed = 1;

    /** Returns a builder with these flags, whose warnings go to the terminal. */
    public Splitq.Builder builder(Terminal terminal) {
        Splitq.Builder builder = Splitq.builder()
                .offline(offline)
                .method(method)
                .presolve(!noPresolve)
                .structure(!noStructure)
                .seed(seed)
                .onWarning(terminal::tell);
        for (String option : options) {
            int equals = option.indexOf('=');
            if (equals < 1) {
                // The text is not repeated, since it may be a bare token.
                throw new InvalidInputException("-O takes KEY=VALUE or BACKEND.KEY=VALUE");
            }
            builder.option(option.substring(0, equals), option.substring(equals + 1));
        }
        plugins.directories(terminal).forEach(builder::plugins);
        return builder;
    }
}
