package dev.splitq.ortools.internal;

import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Option;
import java.util.List;
import java.util.Locale;

/** The backend {@code mip}. */
public final class MipProvider extends OrToolsProvider {
    private static final Option<String> SOLVER = Option.ofChoice(
            "solver",
            List.of("both", "highs", "scip"),
            "the library that solves; both gives SCIP the proof of a whole model");

    @Override
    public String name() {
        return "mip";
    }

    @Override
    public String description() {
        return "branch and cut by HiGHS or SCIP, with products linearised";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SOLVER);
    }

    @Override
    public Backend open(BackendContext context) {
        Mip.Choice choice = Mip.Choice.valueOf(context.option(SOLVER).toUpperCase(Locale.ROOT));
        return new LinearBackend(
                context, () -> new Mip(choice, context::warn), program -> true, Feature.REALS, Feature.RESUMPTION);
    }
}
