package dev.splitq.ortools.internal;

import dev.splitq.spi.BackendException;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads the native part of OR-Tools from the user's cache, into which it is unpacked once. OR-Tools' own loader would
 * unpack 71 MB at every start. What a process has loaded stays loaded, hence the static state.
 */
final class NativeLibrary {
    private static final String JNI = System.mapLibraryName("jniortools");
    private static final String FOLDER = "ortools-" + platform() + "/";

    private static final Object HIGHS_LOCK = new Object();

    private static boolean jniLoaded;
    private static @Nullable HighsApi highs;

    private NativeLibrary() {}

    /** Returns why there is nothing to load, without loading anything. */
    static Optional<String> whyMissing() {
        return resource() == null
                ? Optional.of("OR-Tools' native library for " + platform() + " is not on the class path")
                : Optional.empty();
    }

    /** Loads HiGHS alone, which is a small part of the whole. */
    static HighsApi highs(Consumer<String> warnings) {
        synchronized (HIGHS_LOCK) {
            if (highs == null) {
                highs = HighsApi.load(
                        unpack(name -> name.contains("highs"), warnings).get(0));
            }
            return highs;
        }
    }

    /** Loads what OR-Tools' Java classes call. */
    static synchronized void loadJni(Consumer<String> warnings) {
        if (!jniLoaded) {
            List<Path> files = unpack(name -> true, warnings);
            if (platform().startsWith("win32")) {
                loadInAnyOrder(files);
            }
            System.load(files.get(0).resolveSibling(JNI).toString());
            jniLoaded = true;
        }
    }

    /** Windows does not look for a library's dependencies beside it, so they must be loaded before it. */
    private static void loadInAnyOrder(List<Path> files) {
        List<Path> waiting = new ArrayList<>(files);
        boolean progress = true;
        while (progress) {
            progress = waiting.removeIf(NativeLibrary::loads);
        }
    }

    private static boolean loads(Path file) {
        try {
            System.load(file.toString());
            return true;
        } catch (UnsatisfiedLinkError e) {
            return false;
        }
    }

    private static List<Path> unpack(Predicate<String> wanted, Consumer<String> warnings) {
        URL resource = resource();
        try {
            if (resource == null || !(resource.openConnection() instanceof JarURLConnection connection)) {
                throw new BackendException(whyMissing().orElse("OR-Tools' native library must be in a jar"));
            }
            connection.setUseCaches(false);
            try (JarFile jar = connection.getJarFile()) {
                String version = Long.toHexString(connection.getJarEntry().getCrc());
                List<Path> files = unpack(jar, wanted, "ortools-" + platform() + "-" + version, warnings);
                if (files.isEmpty()) {
                    throw new BackendException("OR-Tools' native library for " + platform() + " lacks this solver");
                }
                return files;
            }
        } catch (IOException e) {
            throw new BackendException("cannot unpack OR-Tools' native library: " + e, e);
        }
    }

    private static List<Path> unpack(JarFile jar, Predicate<String> wanted, String name, Consumer<String> warnings)
            throws IOException {
        try {
            return NativeFiles.unpack(jar, FOLDER, wanted, cache().resolve(name).toAbsolutePath());
        } catch (IOException | InvalidPathException e) {
            warnings.accept("OR-Tools is unpacked anew for each run, because the cache cannot be written;"
                    + " set SPLITQ_CACHE to a directory that can");
            Path temporary = Files.createTempDirectory(name);
            temporary.toFile().deleteOnExit();
            List<Path> files = NativeFiles.unpack(jar, FOLDER, wanted, temporary);
            files.forEach(file -> file.toFile().deleteOnExit());
            return files;
        }
    }

    private static Path cache() throws IOException {
        Optional<Path> chosen = directory("SPLITQ_CACHE");
        if (chosen.isPresent()) {
            return chosen.get();
        }
        Path caches = directory("XDG_CACHE_HOME")
                .or(() -> directory("LOCALAPPDATA"))
                .orElseGet(() -> directory("HOME")
                        .orElseGet(() -> Path.of(System.getProperty("user.home")))
                        .resolve(".cache"));
        if (!caches.isAbsolute()) {
            throw new IOException("there is no home directory");
        }
        return caches.resolve("splitq");
    }

    private static Optional<Path> directory(String variable) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(text -> !text.isBlank())
                .map(Path::of);
    }

    private static @Nullable URL resource() {
        return NativeLibrary.class.getResource("/" + FOLDER + JNI);
    }

    /** Returns the platform as OR-Tools' artifacts name it. */
    private static String platform() {
        String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String arch = System.getProperty("os.arch");
        return (os.startsWith("mac") ? "darwin" : os.startsWith("windows") ? "win32" : os) + "-"
                + (arch.equals("amd64") || arch.equals("x86_64") ? "x86-64" : arch);
    }
}
