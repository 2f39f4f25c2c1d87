package dev.splitq.internal.penalty;

import java.util.Arrays;

/** Clears from the objective what a row makes constant, which includes any error in the estimate of its weight. */
final class Residue {
    private Residue() {}

    static void clear(Terms terms, Row row) {
        Square square = row.square();
        int[] bits = square.bits();
        if (row.isExclusive()) {
            for (int bit : bits) {
                for (int m = 0; m < bits.length && bits[m] < bit && terms.degree(bit) > 0; m++) {
                    double coupling = terms.between(bit, bits[m]);
                    if (coupling != 0) {
                        terms.addCoupling(bit, bits[m], -coupling);
                    }
                }
            }
        }
        double shared = terms.linear(bits[0]);
        if (!row.isEquality()
                || !square.isCount()
                || Math.abs(shared) <= terms.linearError(bits[0])
                || Arrays.stream(bits).anyMatch(bit -> Math.abs(terms.linear(bit) - shared) > terms.linearError(bit))) {
            return;
        }
        if (!row.isExclusive() && Arrays.stream(bits).allMatch(bit -> 2 * terms.degree(bit) > bits.length)) {
            // Under a dense objective the couplings hide the weight, but equal linear terms show it.
            Square missed = square.withWeight(shared / (1 - 2 * row.lower()));
            terms.add(missed, -1);
            Row.complete(terms, missed, row.lower(), row.upper());
        } else {
            Arrays.stream(bits).forEach(bit -> terms.addLinear(bit, -shared));
            terms.addConstant(shared * row.lower());
        }
    }
}
