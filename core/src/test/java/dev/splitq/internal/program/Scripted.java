package dev.splitq.internal.program;

import dev.splitq.Splitq;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.function.Function;

/** A backend for tests whose samples are whatever a function says. */
public record Scripted(Capabilities capabilities, Function<Subproblem, Samples> script)
        implements BackendProvider, Backend {
    /** Starts a solver that uses this backend alone. */
    public Splitq.Builder solver() {
        return Splitq.builder().provider(this).backend(name()).fallback("none");
    }

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public String description() {
        return "Answers as it was told to.";
    }

    @Override
    public Backend open(BackendContext context) {
        return this;
    }

    @Override
    public Samples sample(Subproblem subproblem) {
        return script.apply(subproblem);
    }
}
