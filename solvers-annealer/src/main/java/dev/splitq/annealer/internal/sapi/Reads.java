package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.model.InvalidInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a chip read out, and its {@code qp} encoding.
 *
 * @param qubits the active qubits
 * @param rows the different reads, each with a spin for every active qubit
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Reads(int[] qubits, List<Row> rows) {
    /** One read, its energy without the offset, and how often it occurred. */
    public record Row(byte[] spins, double energy, int occurrences) {}

    /**
     * Reads an {@code answer}.
     *
     * @throws InvalidInputException if its parts do not agree
     */
    public static Reads decode(JsonNode answer) {
        int[] qubits = Packed.ints(answer, "active_variables");
        double[] energies = Packed.doubles(answer, "energies");
        int[] counts = answer.hasNonNull("num_occurrences")
                ? Packed.ints(answer, "num_occurrences")
                : Arrays.stream(energies).mapToInt(energy -> 1).toArray();
        ByteBuffer bits = Packed.buffer(answer, "solutions", 1);
        int rowBytes = (qubits.length + 7) / 8;
        if (counts.length != energies.length || bits.remaining() != (long) rowBytes * energies.length) {
            throw new InvalidInputException("the answer's solutions, energies and counts differ in number");
        }
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < energies.length; row++) {
            byte[] spins = new byte[qubits.length];
            for (int k = 0; k < spins.length; k++) {
                spins[k] = (byte) (2 * ((bits.get(row * rowBytes + k / 8) >> (7 - k % 8)) & 1) - 1);
            }
            rows.add(new Row(spins, energies[row], counts[row]));
        }
        return new Reads(qubits, rows);
    }

    /** Returns the {@code answer}, without its timing. The first qubit is the highest bit of a row's first byte. */
    public ObjectNode encode(int indexSpace) {
        int rowBytes = (qubits.length + 7) / 8;
        byte[] bits = new byte[rowBytes * rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            byte[] spins = rows.get(row).spins;
            for (int k = 0; k < spins.length; k++) {
                bits[row * rowBytes + k / 8] |= (byte) (((spins[k] + 1) >> 1) << (7 - k % 8));
            }
        }
        return Json.object()
                .put("format", "qp")
                .put("num_variables", indexSpace)
                .put("active_variables", Packed.of(qubits))
                .put("solutions", Packed.of(bits))
                .put(
                        "energies",
                        Packed.of(rows.stream().mapToDouble(Row::energy).toArray()))
                .put(
                        "num_occurrences",
                        Packed.of(rows.stream().mapToInt(Row::occurrences).toArray()));
    }
}
