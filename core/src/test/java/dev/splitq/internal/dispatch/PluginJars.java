package dev.splitq.internal.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.spi.BackendProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;

/** Compiles sources once, and packs chosen classes into real jars. */
final class PluginJars {
    private final Path classes;

    /** Compiles the sources, which are keyed by class name, against the test's class path. */
    PluginJars(Path scratch, Map<String, String> sources) throws IOException {
        classes = Files.createDirectories(scratch.resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = scratch.resolve(source.getKey().replace('.', '/') + ".java");
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source.getValue()).toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    Path classFile(String name) {
        return classes.resolve(name.replace('.', '/') + ".class");
    }

    /** Writes a jar that registers some providers and holds some classes. */
    void pack(Path jar, List<String> providers, String... classNames) throws IOException {
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + BackendProvider.class.getName()));
            out.write(String.join("\n", providers).getBytes(UTF_8));
            for (String name : classNames) {
                out.putNextEntry(new JarEntry(name.replace('.', '/') + ".class"));
                Files.copy(classFile(name), out);
            }
        }
    }
}
