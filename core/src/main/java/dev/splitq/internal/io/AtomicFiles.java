package dev.splitq.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.splitq.model.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces files so that a crash or a full disk leaves either the old content or the new. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Writes the bytes of a file. It need not flush or close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes the characters of a file. It need not flush or close the writer. */
    @FunctionalInterface
    public interface TextContent {
        void writeTo(Writer out) throws IOException;
    }

    /**
     * Tries the file's directory, and changes nothing.
     *
     * @throws InvalidInputException if {@link #write} could not replace the file
     */
    public static void checkWritable(Path file) {
        try {
            Path target = resolve(file);
            if (!isDevice(target)) {
                Files.delete(createBeside(target));
            }
        } catch (IOException e) {
            throw FileException.unwritable(file, e);
        }
    }

    /**
     * Writes a temporary file, syncs it and renames it. A link is followed, permissions are kept, and a device or pipe
     * is written directly.
     *
     * @throws InvalidInputException if the file cannot be written
     */
    public static void write(Path file, Content content) {
        try {
            Path target = resolve(file);
            if (isDevice(target)) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
                    content.writeTo(out);
                }
            } else {
                replace(target, content);
            }
        } catch (IOException e) {
            throw FileException.unwritable(file, e);
        }
    }

    /** Does as {@link #write}, in UTF-8. */
    public static void writeText(Path file, TextContent content) {
        write(file, utf8(content));
    }

    public static Content utf8(TextContent content) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            content.writeTo(writer);
            writer.flush();
        };
    }

    private static void replace(Path target, Content content) throws IOException {
        Path temporary = createBeside(target);
        try {
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(
                            temporary, old.readAttributes().permissions());
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static Path resolve(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a directory");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        return Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static boolean isDevice(Path target) {
        return Files.exists(target) && !Files.isRegularFile(target);
    }

    /** Files.createTempFile would make the result private to its owner, whatever the umask. */
    private static Path createBeside(Path target) throws IOException {
        String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
        return Files.createFile(target.resolveSibling(".splitq-" + suffix + ".tmp"));
    }
}
