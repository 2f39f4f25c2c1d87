package dev.splitq.internal.cluster;

import dev.splitq.internal.dispatch.Catalog;
import dev.splitq.internal.dispatch.Installed;
import dev.splitq.internal.run.Routing;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Option;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes a run's backends to a worker: their names, options and plug-in jars, and never a secret. */
final class Shipment {
    private Shipment() {}

    /**
     * Packs a routing.
     *
     * @throws InvalidInputException if it sets a secret option, or a plug-in cannot be read
     */
    static void write(Encoder out, Routing routing) {
        refuseSecrets(routing);
        out.putAll(routing.backends(), out::putText)
                .putOptional(routing.fallback(), out::putText)
                .putAll(
                        routing.options().entrySet(),
                        option -> out.putText(option.getKey()).putText(option.getValue()))
                .putBoolean(routing.offline())
                .putAll(routing.pluginDirectories(), directory -> writeJars(out, directory))
                .putAll(
                        routing.providers(),
                        provider -> out.putText(provider.getClass().getName()));
    }

    /** Unpacks the plug-ins under {@code scratch} and loads them, once for all the tasks that follow. */
    static Routing read(Decoder in, Path scratch) {
        List<String> backends = in.getAll(in::getText);
        Optional<String> fallback = in.getOptional(in::getText);
        Map<String, String> options = new HashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            options.put(in.getText(), in.getText());
        }
        boolean offline = in.getBoolean();
        List<Path> directories = in.getAll(() -> readJars(in, scratch));
        List<BackendProvider> providers = new ArrayList<>();
        // The catalog stays open, since its class loaders serve until the cluster drops this worker.
        Catalog catalog =
                Catalog.load(new Routing(backends, fallback, options, directories, List.of(), offline), warning -> {});
        for (Installed installed : catalog.all()) {
            if (directories.stream().anyMatch(directory -> installed.origin().startsWith(directory.toString()))) {
                providers.add(installed.provider());
            }
        }
        providers.addAll(in.getAll(() -> create(in.getText())));
        return new Routing(backends, fallback, options, List.of(), providers, offline);
    }

    private static void refuseSecrets(Routing routing) {
        try (Catalog catalog = Catalog.load(routing, warning -> {})) {
            for (Installed backend : catalog.all()) {
                boolean named = routing.backends().contains(backend.name())
                        || routing.fallback().equals(Optional.of(backend.name()));
                for (Option<?> option : backend.options()) {
                    if (option.isSecret()
                            && ((named && routing.options().containsKey(option.key()))
                                    || routing.options().containsKey(backend.name() + "." + option.key()))) {
                        throw new InvalidInputException("the option '" + option.key() + "' is secret and is never sent "
                                + "to a cluster; give it to '" + backend.name() + "' in each machine's environment");
                    }
                }
            }
        }
    }

    /** A plug-in is a jar or a folder of jars, so jars lie at most two levels down. */
    private static void writeJars(Encoder out, Path source) {
        Path root = Files.isDirectory(source)
                ? source.toAbsolutePath()
                : source.toAbsolutePath().getParent();
        try (Stream<Path> files = Files.walk(source.toAbsolutePath(), 2, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> jars = files.filter(
                            file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .filter(Files::isRegularFile)
                    .toList();
            out.putInt(jars.size());
            for (Path jar : jars) {
                String name = Objects.requireNonNull(root).relativize(jar).toString();
                out.putText(name.replace(jar.getFileSystem().getSeparator(), "/"))
                        .putBytes(Files.readAllBytes(jar));
            }
        } catch (IOException e) {
            throw new InvalidInputException("cannot read the plug-ins in " + source + ": " + e.getMessage(), e);
        }
    }

    private static Path readJars(Decoder in, Path scratch) {
        try {
            Path directory = Files.createTempDirectory(scratch, "splitq-plugins");
            for (int left = in.getInt(); left > 0; left--) {
                Path jar = directory.resolve(in.getText());
                Files.createDirectories(jar.getParent());
                Files.write(jar, in.getBytes());
            }
            return directory;
        } catch (IOException e) {
            throw new BackendException("cannot unpack the plug-ins in " + scratch + ": " + e.getMessage(), e);
        }
    }

    private static BackendProvider create(String className) {
        try {
            return Class.forName(className, true, Thread.currentThread().getContextClassLoader())
                    .asSubclass(BackendProvider.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new InvalidInputException(
                    "the provider " + className
                            + " must be on the workers' class path, with a public constructor that takes nothing",
                    e);
        }
    }
}
