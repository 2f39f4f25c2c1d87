package dev.splitq.cli.internal.flags;

import dev.splitq.Method;
import dev.splitq.Splitq;
import dev.splitq.cli.internal.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for the flags that decide how a model is cut up and where the pieces go. */
public final class SplitFlags {
    @Option(
            names = "--backend",
            paramLabel = "NAME[,NAME]",
            description = "Who solves the subproblems (default: auto); 'splitq backends' lists them. Of several, the"
                    + " first that can take a subproblem gets it.")
    String backend = "auto";

    @Option(
            names = "--qubits",
            paramLabel = "N",
            description = "The largest subproblem, slack included (default: the size that suits the backend).")
    @Nullable
    Integer qubits;

    @Option(names = "--parts", paramLabel = "K", description = "The number of blocks (default: the fewest that fit).")
    @Nullable
    Integer parts;

    @Mixin
    MethodFlags method = new MethodFlags();

    public Method method() {
        return method.method;
    }

    /** Returns a builder with these flags, whose warnings go to the terminal. */
    public Splitq.Builder builder(Terminal terminal) {
        Splitq.Builder builder = method.builder(terminal).backend(backend);
        if (qubits != null) {
            builder.qubits(qubits);
        }
        if (parts != null) {
            builder.parts(parts);
        }
        return builder;
    }
}
