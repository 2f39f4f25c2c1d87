package dev.splitq.cli.internal;

import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Option;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A backend that answers all ones whatever the model, and may decline subproblems. */
public final class AllOnesProvider implements BackendProvider {
    private static final Option<Integer> TAKES = Option.ofInt("takes", 10, 0, 10, "subproblems taken in ten");

    @Override
    public String name() {
        return "ones";
    }

    @Override
    public String description() {
        return "answers all ones";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TAKES);
    }

    @Override
    public Backend open(BackendContext context) {
        return new Backend() {
            @Override
            public Capabilities capabilities() {
                return Capabilities.ofSize(12);
            }

            @Override
            public boolean accepts(Subproblem subproblem) {
                return new SplittableRandom(subproblem.hints().seed()).nextInt(10) < context.option(TAKES);
            }

            @Override
            public Samples sample(Subproblem subproblem) {
                byte[] ones = new byte[subproblem.size()];
                Arrays.fill(ones, (byte) 1);
                return Samples.ofSpins(List.of(ones));
            }
        };
    }
}
