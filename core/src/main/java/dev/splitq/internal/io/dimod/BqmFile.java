package dev.splitq.internal.io.dimod;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Source;
import dev.splitq.model.Couplings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/**
 * The content of one of dimod's binary quadratic model files.
 *
 * @param labels the label of each of the model's variables as JSON, such as {@code 1}, {@code "a"} or {@code [0,"b"]}
 */
public record BqmFile(Model model, List<String> labels) {
    private static final int ALIGNMENT = 64;
    private static final int ENTRY_BYTES = Integer.BYTES + Double.BYTES;

    /**
     * Reads version 1 or 2, and leaves the stream open.
     *
     * @throws InvalidInputException with {@code name} in its message, if the stream holds no such file
     */
    public static BqmFile read(InputStream in, String name) {
        return Source.decode(in, name, stream -> {
            DimodModel stored = DimodModel.readBqm(stream);
            Model model = stored.toBuilder().build();
            InputLimits.checkFinite(model);
            return new BqmFile(model, Collections.unmodifiableList(stored.labels()));
        });
    }

    /** Writes version 2, for an unconstrained model of binaries alone or spins alone. */
    public static void write(Model model, OutputStream out) throws IOException {
        Couplings couplings = model.couplings();
        List<String> labels = Labels.of(model);
        boolean labelled = !Labels.isRange(labels);
        String header = "{\"dtype\": \"float64\", \"itype\": \"int32\", \"ntype\": \"int32\", \"shape\": ["
                + model.size() + ", "
                + couplings.pairCount() + "], \"type\": \"BinaryQuadraticModel\", \"variables\": " + labelled
                + ", \"vartype\": \""
                + DimodModel.varType(model) + "\"}\n";
        writePadded(DimodModel.BQM_MAGIC + "\2\0", header, out);
        out.write(buffer(Double.BYTES).putDouble(model.offset()).array());
        byte[] linearBytes = new byte[model.size() * ENTRY_BYTES];
        ByteBuffer linear = ByteBuffer.wrap(linearBytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < model.size(); i++) {
            linear.putInt(couplings.start(i)).putDouble(model.linear(i));
        }
        out.write(linearBytes);
        for (int i = 0; i < model.size(); i++) {
            out.write(neighbourhood(couplings, i));
        }
        if (labelled) {
            writePadded("VARS", ascii("[" + String.join(", ", labels) + "]"), out);
        }
    }

    /** dimod finds the lower triangle by bisection, so the neighbours must ascend. */
    private static byte[] neighbourhood(Couplings couplings, int variable) {
        long[] order = new long[couplings.degree(variable)];
        int start = couplings.start(variable);
        Arrays.setAll(order, k -> (long) couplings.neighbour(start + k) << 32 | (start + k));
        Arrays.sort(order);
        byte[] rowBytes = new byte[order.length * ENTRY_BYTES];
        ByteBuffer row = ByteBuffer.wrap(rowBytes).order(ByteOrder.LITTLE_ENDIAN);
        for (long entry : order) {
            row.putInt((int) (entry >> 32)).putDouble(couplings.weight((int) entry));
        }
        return rowBytes;
    }

    private static void writePadded(String tag, String text, OutputStream out) throws IOException {
        String padded = text + " ".repeat(Math.floorMod(-(tag.length() + Integer.BYTES + text.length()), ALIGNMENT));
        out.write(tag.getBytes(ISO_8859_1));
        out.write(buffer(Integer.BYTES).putInt(padded.length()).array());
        out.write(padded.getBytes(ISO_8859_1));
    }

    /** dimod decodes the labels as ASCII. */
    private static String ascii(String json) {
        StringBuilder out = new StringBuilder();
        for (int k = 0; k < json.length(); k++) {
            char next = json.charAt(k);
            if (next < 0x80) {
                out.append(next);
            } else {
                out.append("\\u").append(HexFormat.of().toHexDigits(next));
            }
        }
        return out.toString();
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
