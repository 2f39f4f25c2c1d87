package dev.splitq.annealer.internal.backend;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.annealer.internal.sapi.Json;
import dev.splitq.annealer.internal.sapi.Reads;
import dev.splitq.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * All that is needed to bill a submitted problem and read its answer, in this run or a resumed one. Immutable.
 *
 * @param service tells the endpoint from others, without naming it
 * @param estimate the QPU access time by the solver's own model, in microseconds
 */
record Receipt(int service, double estimate, List<Readout> readouts) {
    /** Checkpoints store the encoding, so another needs another number. */
    private static final int VERSION = 1;

    /** Decides the variables whose chains are broken, in a sample of one of the problem's subproblems. */
    interface Mender {
        void mend(int subproblem, byte[] spins, BitSet broken);
    }

    /**
     * Returns the samples of each of the problem's subproblems, from all its copies.
     *
     * @throws InvalidInputException if the answer is malformed
     */
    List<List<byte[]>> unpack(JsonNode answer, Meter meter, Mender mender) {
        Reads decoded = Reads.decode(answer);
        int[] columns = columns(decoded);
        List<List<byte[]>> samples = new ArrayList<>();
        BitSet broken = new BitSet();
        for (Readout readout : readouts) {
            if (readout.subproblem() == samples.size()) {
                samples.add(new ArrayList<>());
            }
            long shots = 0;
            long breaks = 0;
            for (Reads.Row row : decoded.rows()) {
                byte[] spins = readout.vote(row.spins(), columns, broken);
                mender.mend(readout.subproblem(), spins, broken);
                shots += row.occurrences();
                breaks += (long) row.occurrences() * broken.cardinality();
                samples.get(readout.subproblem()).add(spins);
            }
            meter.read(shots, readout.chains().length, readout.qubits().length, breaks);
        }
        return samples;
    }

    private int[] columns(Reads decoded) {
        int[] used = readouts.stream()
                .flatMapToInt(each -> Arrays.stream(each.qubits()))
                .toArray();
        int[] columns = new int[Arrays.stream(used).max().orElse(0) + 1];
        Arrays.fill(columns, -1);
        for (int column = 0; column < decoded.qubits().length; column++) {
            int qubit = decoded.qubits()[column];
            if (qubit >= 0 && qubit < columns.length) {
                columns[qubit] = column;
            }
        }
        if (decoded.rows().isEmpty() || Arrays.stream(used).anyMatch(qubit -> columns[qubit] < 0)) {
            throw new InvalidInputException("the answer has no reads, or lacks some of the problem's qubits");
        }
        return columns;
    }

    byte[] toNote() {
        return Json.bytes(Json.of(List.of(VERSION, this)));
    }

    /** Reads what {@link #toNote} wrote, or throws {@link InvalidInputException}. */
    static Receipt fromNote(byte[] note) {
        JsonNode parts = Json.parse(note, "the checkpoint's note of a problem");
        if (parts.path(0).asInt() != VERSION) {
            throw new InvalidInputException("another release of splitq noted this problem");
        }
        return Json.convert(parts.path(1), Receipt.class);
    }
}
