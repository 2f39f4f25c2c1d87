package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Routing;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.BackendProvider;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The backends that a run can name. The class path comes before the plug-ins, and the first to take a name keeps it,
 * except that the application's own providers replace any other. Whatever cannot be loaded costs one warning.
 */
public final class Catalog implements AutoCloseable {
    private static final Duration LOAD_LIMIT = Duration.ofSeconds(5);
    private static final int MOST_FAULTS = 20;

    private final Map<String, Installed> byName = new TreeMap<>();
    private final List<PluginLoader> loaders = new ArrayList<>();
    private final Consumer<String> warnings;

    /** What one class loader offers, and why any of its providers is missing. */
    private record Scan(List<Installed> found, List<String> faults) {}

    private Catalog(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /**
     * Creates every provider, and opens no backend.
     *
     * @throws InvalidInputException if a plug-in directory cannot be read
     */
    public static Catalog load(Routing routing, Consumer<String> warnings) {
        Catalog catalog = new Catalog(warnings);
        catalog.add("the class path", scan(hostLoader(), Catalog::hostOrigin));
        for (Plugin plugin : Plugin.findIn(routing.pluginDirectories())) {
            catalog.add(plugin);
        }
        for (BackendProvider provider : routing.providers()) {
            Installed installed = Installed.describe(provider, "application");
            catalog.byName.put(installed.name(), installed);
        }
        return catalog;
    }

    /** Returns the backends by name. */
    public Collection<Installed> all() {
        return byName.values();
    }

    public Optional<Installed> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Returns a backend, or throws an {@link InvalidInputException} that suggests the nearest name. */
    public Installed get(String name) {
        return find(name)
                .orElseThrow(() -> new InvalidInputException(
                        "there is no backend '" + name + "'" + Messages.suggest(name, byName.keySet())));
    }

    @Override
    public void close() {
        for (PluginLoader loader : loaders) {
            try {
                loader.close();
            } catch (IOException e) {
                warnings.accept("plug-in " + loader.getName() + " could not be closed: " + e.getMessage());
            }
        }
    }

    /** A container's context class loader may hold more backends, but it is of no use unless it sees this splitq. */
    private static ClassLoader hostLoader() {
        ClassLoader own = BackendProvider.class.getClassLoader();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        for (ClassLoader loader = context; loader != null; loader = loader.getParent()) {
            if (loader.equals(own) && !(context instanceof PluginLoader)) {
                return context;
            }
        }
        return own;
    }

    private static String hostOrigin(BackendProvider provider) {
        return provider.getClass().getName().startsWith("dev.splitq.") ? Installed.BUILT_IN : "class path";
    }

    private void add(Plugin plugin) {
        String source = "plug-in " + plugin.path();
        try {
            List<Path> jars = plugin.jars();
            if (jars.isEmpty()) {
                return;
            }
            PluginLoader loader = plugin.loader(jars);
            loaders.add(loader);
            try (Guard guard = new Guard("plug-in", loader, () -> {})) {
                Scan scan =
                        guard.call(() -> scan(loader, provider -> plugin.path().toString()), LOAD_LIMIT);
                if (scan.found().isEmpty() && scan.faults().isEmpty()) {
                    throw new BackendException("it registers no " + BackendProvider.class.getName()
                            + " (a plug-in and its libraries belong in one folder)");
                }
                add(source, scan);
            }
        } catch (IOException | BackendException e) {
            warnings.accept(Messages.oneLine("skipped " + source + ": " + Messages.explain(e)));
        }
    }

    private void add(String source, Scan scan) {
        List<String> faults = new ArrayList<>(scan.faults());
        for (Installed installed : scan.found()) {
            Installed first = byName.putIfAbsent(installed.name(), installed);
            if (first != null) {
                faults.add("the name '" + first.name() + "' is taken (" + first.origin() + ")");
            }
        }
        if (!faults.isEmpty()) {
            warnings.accept(Messages.oneLine("skipped a backend of " + source + ": " + String.join("; ", faults)));
        }
    }

    private static Scan scan(ClassLoader loader, Function<BackendProvider, String> origin) {
        Scan scan = new Scan(new ArrayList<>(), new ArrayList<>());
        Iterator<BackendProvider> providers =
                ServiceLoader.load(BackendProvider.class, loader).iterator();
        // The iterator does not promise to get past a fault, hence the bound.
        while (scan.faults().size() < MOST_FAULTS) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                BackendProvider provider = providers.next();
                scan.found().add(Installed.describe(provider, origin.apply(provider)));
            } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
                scan.faults().add(Messages.explain(e));
            }
        }
        return scan;
    }
}
