package dev.splitq.internal.compare;

import dev.splitq.internal.dispatch.Installed;
import dev.splitq.internal.dispatch.Selection;
import dev.splitq.internal.run.Routing;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One backend of a comparison, with the routing that gives it alone the options that are meant for it. */
record Contender(Installed backend, Routing routing) {
    static final String CONTROL = "random";

    private static final String SHOTS = "shots";

    static Contender of(Selection.Choice choice, Optional<Selection.Choice> fallback, Routing all) {
        Map<String, String> options = new HashMap<>();
        fallback.ifPresent(spare -> qualify(spare, options));
        qualify(choice, options);
        return new Contender(
                choice.backend(),
                new Routing(
                        List.of(choice.backend().name()),
                        fallback.map(spare -> spare.backend().name()),
                        Map.copyOf(options),
                        all.pluginDirectories(),
                        all.providers(),
                        all.offline()));
    }

    private static void qualify(Selection.Choice choice, Map<String, String> options) {
        choice.options().forEach((key, value) -> options.put(choice.backend().name() + "." + key, value));
    }

    String name() {
        return backend.name();
    }

    /** Returns whether runs may overlap. Others might share a device, and paid ones must learn what is left to spend. */
    boolean runsSideBySide() {
        return backend.isBuiltIn() && !backend.isRemote();
    }

    /** Returns the shots that the control takes unless it has a backend's to match. */
    int usualShots() {
        return Integer.parseInt(routing.options()
                .getOrDefault(CONTROL + "." + SHOTS, shotsOption().defaultText())
                .strip());
    }

    /** Returns the control with a number of shots. */
    Contender withShots(int shots) {
        return new Contender(backend, routing.withOptions(Map.of(CONTROL + "." + SHOTS, Integer.toString(shots))));
    }

    private Option<?> shotsOption() {
        return backend.option(SHOTS)
                .orElseThrow(() -> new InvalidInputException("the control '" + CONTROL + "' must take -O " + SHOTS));
    }
}
