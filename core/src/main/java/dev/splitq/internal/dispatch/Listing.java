package dev.splitq.internal.dispatch;

import dev.splitq.BackendInfo;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Option;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Describes the installed backends, without touching the network. */
public final class Listing {
    private record Entry(
            String name,
            String description,
            String origin,
            boolean isRemote,
            List<Option<?>> options,
            Optional<Capabilities> capabilities,
            Optional<String> whyNotReady)
            implements BackendInfo {}

    private Listing() {}

    public static List<BackendInfo> of(Settings settings) {
        try (Catalog catalog =
                Catalog.load(settings.routing(), settings.listeners().warnings())) {
            return catalog.all().stream()
                    .map(backend -> examine(backend, settings))
                    .toList();
        }
    }

    private static BackendInfo examine(Installed backend, Settings settings) {
        Context context = new Context(new Selection.Choice(backend, Map.of()), settings, notice -> {}, Journals.none());
        Stopper stopper = new Stopper(settings.limits(), settings.listeners().stopWhen());
        Optional<Capabilities> capabilities = Optional.empty();
        Optional<String> obstacle = Optional.empty();
        try {
            if (backend.isRemote()) {
                Handle.checkReady(backend, context, stopper);
            } else {
                try (Handle handle = new Handle(backend, context, stopper)) {
                    capabilities = Optional.of(handle.capabilities());
                }
            }
        } catch (InvalidInputException | BackendException e) {
            obstacle = Optional.of(Messages.explain(e).replace(Handle.prefix(backend), ""));
        }
        return new Entry(
                backend.name(),
                backend.description(),
                backend.origin(),
                backend.isRemote(),
                backend.options(),
                capabilities,
                obstacle);
    }
}
