package dev.splitq.ortools.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeFilesTest {
    @Test
    void unpacksOnlyWhatIsWantedAndMissingOrDamaged(@TempDir Path scratch) throws IOException {
        Path jar = scratch.resolve("native.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("lib/sound.so", "lib/damaged.so", "lib/unwanted.txt", "other/foreign.so")) {
                out.putNextEntry(new ZipEntry(name));
                out.write("code".getBytes(UTF_8));
            }
        }
        Path cache = scratch.resolve("cache");
        FileTime longAgo = FileTime.fromMillis(0);
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            NativeFiles.unpack(zip, "lib/", name -> name.endsWith(".so"), cache);
            Files.setLastModifiedTime(cache.resolve("sound.so"), longAgo);
            Files.writeString(cache.resolve("damaged.so"), "junk");

            NativeFiles.unpack(zip, "lib/", name -> name.endsWith(".so"), cache);
        }

        assertThat(cache.toFile().list()).containsExactlyInAnyOrder("sound.so", "damaged.so");
        assertThat(cache.resolve("damaged.so")).hasContent("code");
        assertThat(Files.getLastModifiedTime(cache.resolve("sound.so"))).isEqualTo(longAgo);
    }
}
