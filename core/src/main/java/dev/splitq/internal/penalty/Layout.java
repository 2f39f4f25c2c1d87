package dev.splitq.internal.penalty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The recovered model's variables, in the QUBO's order. Each is an encoding: of an integer, or of one bit alone. */
final class Layout {
    private final List<Encoding> variables = new ArrayList<>();
    private final int[] variableLedBy;

    Layout(Reading reading) {
        int size = reading.objective().size();
        boolean[] absorbed = new boolean[size];
        Encoding[] integerLedBy = new Encoding[size];
        for (UserRow row : reading.rows()) {
            absorb(row.slack(), 0, absorbed);
        }
        for (Encoding integer : reading.integers()) {
            absorb(integer, 1, absorbed);
            integerLedBy[integer.bit(0)] = integer;
        }
        reading.gadgets().forEach(gadget -> absorbed[gadget.output()] = gadget.isHelper());
        variableLedBy = new int[size];
        Arrays.fill(variableLedBy, -1);
        for (int bit = 0; bit < size; bit++) {
            if (!absorbed[bit]) {
                variableLedBy[bit] = variables.size();
                variables.add(integerLedBy[bit] != null ? integerLedBy[bit] : Encoding.of(bit));
            }
        }
    }

    private static void absorb(Encoding encoding, int from, boolean[] absorbed) {
        for (int position = from; position < encoding.size(); position++) {
            absorbed[encoding.bit(position)] = true;
        }
    }

    List<Encoding> variables() {
        return variables;
    }

    /** Returns the variable whose lowest bit this is, or -1. That bit's coefficients are the variable's. */
    int variableLedBy(int bit) {
        return variableLedBy[bit];
    }
}
