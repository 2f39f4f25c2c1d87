package dev.splitq.cli.internal;

import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Option;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.List;

/** A backend that fails at every call, or already when it is opened. */
public final class FailingProvider implements BackendProvider {
    private static final Option<Boolean> AT_START = Option.ofBoolean("at-start", false, "fail when opened");
    private static final Option<String> KEY =
            Option.ofText("key", "", "a secret").asSecret();

    @Override
    public String name() {
        return "failing";
    }

    @Override
    public String description() {
        return "always fails";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(AT_START, KEY);
    }

    @Override
    public Backend open(BackendContext context) {
        if (context.option(AT_START)) {
            throw new BackendException("the device is closed");
        }
        return new Backend() {
            @Override
            public Capabilities capabilities() {
                return Capabilities.ofSize(8);
            }

            @Override
            public Samples sample(Subproblem subproblem) {
                throw new BackendException("the device is too warm");
            }
        };
    }
}
