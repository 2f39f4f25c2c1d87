package dev.splitq.quantum.internal.backend;

import dev.splitq.model.InvalidInputException;
import dev.splitq.quantum.internal.simulate.Register;
import dev.splitq.quantum.internal.simulate.StrangeSimulator;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Capabilities;
import java.util.Locale;

/** Decides how large a circuit may be, and how many fit in memory at once. */
final class QubitLimits {
    /** A Java array holds fewer than 2^31 elements. */
    private static final int MAX_QUBITS = 30;

    private static final int MAX_UNASKED_QUBITS = 24;
    private static final int PREFERRED_QUBITS = 12;
    private static final int PREFERRED_STRANGE_QUBITS = 6;

    /** The rest is for the model, the search and the collector's young generation. */
    private static final double HEAP_SHARE = 0.6;

    private QubitLimits() {}

    /**
     * Returns the backend's capabilities in a heap of the given size.
     *
     * @throws InvalidInputException if the user's budget does not fit
     */
    static Capabilities of(BackendContext context, long heapBytes) {
        boolean strange = context.option(QaoaOptions.SIMULATOR).equals("strange");
        double bytesPerState = Register.bytesFor(0)
                + (context.option(QaoaOptions.ANGLES).equals("ramp") ? 0 : Objective.BYTES_PER_STATE);
        double room = HEAP_SHARE * heapBytes;
        int fitting = Math.min(MAX_QUBITS, Math.getExponent(room / bytesPerState));
        int qubits =
                context.qubits().orElse(Math.min(fitting, strange ? StrangeSimulator.MAX_QUBITS : MAX_UNASKED_QUBITS));
        double needed = Math.scalb(bytesPerState, qubits);
        if (strange && qubits > StrangeSimulator.MAX_QUBITS) {
            throw new InvalidInputException("qaoa on Strange takes at most " + StrangeSimulator.MAX_QUBITS
                    + " qubits, not " + qubits + "; -O simulator=fast takes up to " + fitting + " here");
        }
        if (qubits > fitting) {
            String remedy = qubits > MAX_QUBITS ? "" : ", or a heap (-Xmx) of " + inUnits(needed / HEAP_SHARE);
            throw new InvalidInputException("qaoa needs " + inUnits(needed) + " of memory for " + qubits
                    + " qubits, and Java's heap is " + inUnits((double) heapBytes) + "; use --qubits " + fitting
                    + " or fewer" + remedy);
        }
        return Capabilities.ofSize(qubits)
                .withPreferredSize(Math.min(qubits, strange ? PREFERRED_STRANGE_QUBITS : PREFERRED_QUBITS))
                .withConcurrency((int) Math.max(1, Math.min(context.threads(), room / needed)))
                .with(Capabilities.Feature.CONSTRAINTS);
    }

    private static String inUnits(double bytes) {
        String[] units = {"KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};
        int unit = Math.max(1, Math.getExponent(bytes) / 10);
        return unit > units.length
                ? "over 1000 EiB"
                : String.format(Locale.ROOT, "%.1f %s", Math.scalb(bytes, -10 * unit), units[unit - 1]);
    }
}
