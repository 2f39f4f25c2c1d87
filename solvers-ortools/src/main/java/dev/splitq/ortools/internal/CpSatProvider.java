package dev.splitq.ortools.internal;

import dev.splitq.internal.linear.LinearProgram;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Option;
import java.util.List;
import java.util.stream.IntStream;

/** The backend {@code cpsat}. */
public final class CpSatProvider extends OrToolsProvider {
    private static final Option<Integer> WORKERS = Option.ofInt(
            "workers",
            1,
            1,
            256,
            "CP-SAT's threads in each call; with more than one, a seed does not decide the answer");

    @Override
    public String name() {
        return "cpsat";
    }

    @Override
    public String description() {
        return "OR-Tools' CP-SAT, in exact integer arithmetic, with products linearised";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WORKERS);
    }

    @Override
    public Backend open(BackendContext context) {
        int workers = context.option(WORKERS);
        return new LinearBackend(context, () -> new CpSat(workers, context::warn), CpSatProvider::isDiscrete);
    }

    private static boolean isDiscrete(LinearProgram program) {
        return IntStream.range(0, program.size()).allMatch(j -> program.whole()[j]);
    }
}
