package dev.splitq.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds a version 2 CQM file by the layout that dimod documents. The conformance checks use dimod itself. */
final class CqmFiles {
    private CqmFiles() {}

    /** Minimises {@code 3a - 2n + 4an + 1} with the soft row {@code "in/out": 2n + a + 1 <= 4}. */
    static byte[] sample() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(section("DIMODCQM\2\0", "{\"num_variables\": 2, \"num_constraints\": 1}".getBytes(UTF_8)));
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            byte[] types = buffer(34)
                    .put((byte) 0)
                    .putDouble(0)
                    .putDouble(1)
                    .put((byte) 2)
                    .putDouble(-2)
                    .putDouble(0x1p53 - 1)
                    .array();
            put(zip, "varinfo", section("VTYP", types));
            put(zip, "variable_labels.json", "[\"a\", \"n\"]".getBytes(UTF_8));
            put(zip, "objective", expression(0, 3, -2, true));
            String folder = "constraints/\"in/out\"/";
            put(zip, folder + "lhs", expression(1, 2, 1, false));
            put(zip, folder + "rhs", buffer(8).putDouble(4).array());
            put(zip, folder + "sense", "<=".getBytes(UTF_8));
            put(zip, folder + "weight", buffer(8).putDouble(5).array());
            put(zip, folder + "penalty", "linear".getBytes(UTF_8));
        }
        return file.toByteArray();
    }

    private static byte[] expression(int first, double firstBias, double secondBias, boolean product)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String header = "{\"dtype\": \"float64\", \"itype\": \"int32\", \"shape\": [2, " + (product ? 1 : 0) + "]}";
        out.write(section("DIMODEXPR\2\0", header.getBytes(UTF_8)));
        out.write(section("INDX", buffer(8).putInt(first).putInt(1 - first).array()));
        out.write(section("OFFS", buffer(8).putDouble(1).array()));
        out.write(section(
                "LINB", buffer(16).putDouble(firstBias).putDouble(secondBias).array()));
        // One expression has the newer 64-bit length, and the other the older 32-bit one.
        out.write("QUAD".getBytes(UTF_8));
        out.write(
                product
                        ? buffer(24)
                                .putLong(16)
                                .putInt(1)
                                .putInt(0)
                                .putDouble(4)
                                .array()
                        : new byte[4]);
        return out.toByteArray();
    }

    private static byte[] section(String tag, byte[] data) {
        return buffer(tag.length() + 4 + data.length)
                .put(tag.getBytes(UTF_8))
                .putInt(data.length)
                .put(data)
                .array();
    }

    private static void put(ZipOutputStream zip, String name, byte[] data) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        CRC32 crc = new CRC32();
        crc.update(data);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(data.length);
        entry.setCrc(crc.getValue());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(data);
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
