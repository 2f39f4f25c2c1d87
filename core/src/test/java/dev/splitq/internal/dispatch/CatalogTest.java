package dev.splitq.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.BackendInfo;
import dev.splitq.Splitq;
import dev.splitq.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads real jars. */
class CatalogTest {
    private static final String JACKSON = "com.fasterxml.jackson.core.JsonFactory";
    private static final String GOOD = """
            import dev.splitq.spi.*;
            public class Good implements BackendProvider, Backend {
                public String name() { return "good"; }
                public String description() { return "echoes"; }
                public Backend open(BackendContext context) { return this; }
                public Capabilities capabilities() { return Capabilities.ofSize(9); }
                public Samples sample(Subproblem s) { return Samples.ofSpins(java.util.List.of(s.currentSpins())); }
            }
            """;
    private static final String VENDOR = """
            public String name() { return "vendor"; }
            public String description() { return com.fasterxml.jackson.core.JsonFactory.edition(); }
            public dev.splitq.spi.Samples sample(dev.splitq.spi.Subproblem s) {
                java.util.random.RandomGenerator.of("L64X128MixRandom");
                if (sees("dev.splitq.Splitq") || sees("org.ojalgo.OjAlgoUtils")
                        || !sees("java.net.http.HttpClient") || !sees("jdk.incubator.vector.FloatVector")) {
                    throw new IllegalStateException("wrong isolation");
                }
                return super.sample(s);
            }
            static boolean sees(String name) {
                try {
                    return Thread.currentThread().getContextClassLoader().loadClass(name) != null;
                } catch (ClassNotFoundException e) {
                    return false;
                }
            }
            """;

    private static PluginJars jars;

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path plugins;

    @BeforeAll
    static void compile(@TempDir Path scratch) throws IOException {
        Map<String, String> sources = new HashMap<>();
        sources.put("Good", GOOD);
        sources.put(JACKSON, """
                package com.fasterxml.jackson.core;
                public class JsonFactory { public static String edition() { return "another Jackson"; } }
                """);
        Map.of(
                        "Vendor", VENDOR,
                        "Throws", "public Throws() { throw new IllegalStateException(\"no licence\"); }",
                        "BadStatic", "static final int N = Integer.parseInt(\"x\");",
                        "NewSpi", "public int spiVersion() { return 99; }",
                        "BadName", "public String name() { return \"My QPU\"; }",
                        "Twin", "",
                        "NewJava", "")
                .forEach((name, body) -> sources.put(name, "public class " + name + " extends Good {" + body + "}"));
        jars = new PluginJars(scratch, sources);
        byte[] future = Files.readAllBytes(jars.classFile("NewJava"));
        future[7] = 120;
        Files.write(jars.classFile("NewJava"), future);
    }

    @BeforeEach
    void installAGoodPlugin() throws IOException {
        jars.pack(plugins.resolve("a good one.jar"), List.of("Good"), "Good");
    }

    private List<BackendInfo> list() {
        return Splitq.builder()
                .plugins(plugins)
                .plugins(plugins.resolve("."))
                .onWarning(warnings::add)
                .build()
                .backends();
    }

    private void assertOneWarning(String... words) {
        assertThat(list()).extracting(BackendInfo::origin).containsExactly(plugins.resolve("a good one.jar") + "");
        assertThat(warnings).singleElement().asString().contains(words);
    }

    @Test
    void aFolderBringsItsOwnLibrariesAndSeesNoneOfOurs() throws IOException {
        jars.pack(plugins.resolve("vendor/backend.jar"), List.of("Vendor"), "Vendor", "Good");
        jars.pack(plugins.resolve("vendor/jackson.jar"), List.of(), JACKSON);
        assertThat(list()).extracting(BackendInfo::description).containsExactly("echoes", "another Jackson");
        try (Rig rig = new Rig(Splitq.builder().plugins(plugins).backend("vendor"))) {
            String answerer = rig.dispatcher.solve(Rig.ring(3)).backend();
            assertThat(rig.dispatcher.failure()).isEmpty();
            assertThat(answerer).isEqualTo("vendor");
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Throws, no licence",
        "BadStatic, NumberFormatException",
        "NewSpi, version 99",
        "BadName, My QPU",
        "Twin, is taken",
        "NewJava, newer Java",
        "Vendor, NoClassDefFoundError"
    })
    void aBrokenProviderCostsOneWarning(String provider, String cause) throws IOException {
        jars.pack(plugins.resolve("broken.jar"), List.of(provider), provider, "Good");
        assertOneWarning("broken.jar", cause);
    }

    @Test
    void aMissingProviderClassCostsOneWarning() throws IOException {
        jars.pack(plugins.resolve("broken.jar"), List.of("Absent"));
        assertOneWarning("broken.jar", "Absent");
    }

    @Test
    void aCorruptJarCostsOneWarning() throws IOException {
        Files.writeString(Files.createDirectory(plugins.resolve("vendor")).resolve("broken.jar"), "PK and no more");
        assertOneWarning("broken.jar", "not a readable jar");
    }

    @Test
    void aStrayLibraryCostsOneWarning() throws IOException {
        jars.pack(plugins.resolve("library.jar"), List.of(), JACKSON);
        assertOneWarning("library.jar", "registers no");
    }

    @Test
    void aMissingDirectoryIsAnError() {
        assertThatThrownBy(Splitq.builder().plugins(plugins.resolve("absent")).build()::backends)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("absent");
    }
}
