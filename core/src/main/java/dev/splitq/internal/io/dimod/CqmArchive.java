package dev.splitq.internal.io.dimod;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** The entries of the zip archive that follows a CQM file's header. */
final class CqmArchive {
    private static final int END_RECORD_BYTES = 22;
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int COUNT_OFFSET = 10;
    private static final int COUNT_OVERFLOW = 0xffff;
    private static final int LARGEST = Integer.MAX_VALUE - 8;

    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    CqmArchive(InputStream in) throws IOException {
        byte[] archive = in.readNBytes(LARGEST);
        InputLimits.check(archive.length + 1L, LARGEST, "bytes in a CQM file");
        // ZipInputStream takes a cut between two entries for the end, which would turn a soft constraint hard.
        ByteBuffer data = ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN);
        int end = archive.length - END_RECORD_BYTES;
        if (end < 0 || data.getInt(end) != END_SIGNATURE) {
            throw new EOFException();
        }
        unpack(archive);
        int count = Short.toUnsignedInt(data.getShort(end + COUNT_OFFSET));
        if (count != Math.min(COUNT_OVERFLOW, entries.size())) {
            throw new ZipException("found " + entries.size() + " of the archive's " + count + " entries");
        }
    }

    Set<String> names() {
        return entries.keySet();
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    byte[] bytes(String name) {
        byte[] bytes = entries.get(name);
        if (bytes == null) {
            throw new InvalidInputException("the archive lacks " + FileException.quote(name));
        }
        return bytes;
    }

    String text(String name) {
        return new String(bytes(name), ISO_8859_1);
    }

    double number(String name) {
        byte[] bytes = bytes(name);
        if (bytes.length != Double.BYTES) {
            throw new InvalidInputException(FileException.quote(name) + " does not hold one number");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getDouble();
    }

    private void unpack(byte[] archive) throws IOException {
        long expanded = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive), ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                ByteArrayOutputStream content = new ByteArrayOutputStream();
                for (int count = zip.read(buffer); count > 0; count = zip.read(buffer)) {
                    expanded += count;
                    InputLimits.checkExpansion(archive.length, expanded);
                    content.write(buffer, 0, count);
                }
                entries.put(entry.getName(), content.toByteArray());
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("the name of an entry in the archive is damaged", e);
        }
    }
}
