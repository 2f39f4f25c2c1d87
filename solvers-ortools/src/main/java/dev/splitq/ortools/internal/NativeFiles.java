package dev.splitq.ortools.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Keeps a directory in step with the libraries in a jar. Several processes may do so at once. */
final class NativeFiles {
    private NativeFiles() {}

    /** Returns the wanted files of a jar's folder, after unpacking those that are missing or damaged. */
    static List<Path> unpack(ZipFile jar, String folder, Predicate<String> wanted, Path directory) throws IOException {
        Files.createDirectories(directory);
        List<Path> files = new ArrayList<>();
        for (ZipEntry entry : jar.stream().toList()) {
            String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
            if (!entry.isDirectory() && entry.getName().equals(folder + name) && wanted.test(name)) {
                Path file = directory.resolve(name);
                if (!matches(file, entry)) {
                    write(jar, entry, file);
                }
                files.add(file);
            }
        }
        return files;
    }

    private static boolean matches(Path file, ZipEntry entry) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) != entry.getSize()) {
            return false;
        }
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue() == entry.getCrc();
        }
    }

    /** The file is moved into place whole, so that nobody loads half of it. */
    private static void write(ZipFile jar, ZipEntry entry, Path file) throws IOException {
        Path part = Files.createTempFile(file.getParent(), "unpacking", null);
        try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, part, StandardCopyOption.REPLACE_EXISTING);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
