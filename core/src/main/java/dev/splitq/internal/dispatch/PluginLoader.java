package dev.splitq.internal.dispatch;

import dev.splitq.spi.BackendProvider;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/** Shows a plug-in the JDK, splitq's model and SPI, and its own jars, and nothing else. */
final class PluginLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    /**
     * The parent is never asked for a class or a resource. It is the system loader only because the JDK finds some of
     * its own services, such as the random generators, by walking up from the context class loader.
     */
    PluginLoader(String name, URL[] jars) {
        super(name, jars, getSystemClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("dev.splitq.model.") || name.startsWith("dev.splitq.spi.")) {
            return Class.forName(name, false, BackendProvider.class.getClassLoader());
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            try {
                return loaded != null ? loaded : getPlatformClassLoader().loadClass(name);
            } catch (ClassNotFoundException notInTheJdk) {
                return findClass(name);
            }
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : getPlatformClassLoader().getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return findResources(name);
    }
}
