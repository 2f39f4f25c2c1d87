package dev.splitq.internal.partition;

import dev.splitq.internal.run.Sampler;
import dev.splitq.internal.run.Settings;
import dev.splitq.model.InvalidInputException;

/** How the qubit budget and a wanted number of parts bear on the size of blocks. */
public final class Budget {
    private Budget() {}

    /**
     * Returns the size of blocks: an equal share of the variables if the user set the number of parts, and otherwise the
     * size that the sampler names.
     *
     * @throws InvalidInputException if that many parts cannot fit
     */
    public static int blockSize(int variables, Settings settings, Sampler sampler) {
        if (settings.parts().isEmpty()) {
            return sampler.blockSize();
        }
        int parts = settings.parts().getAsInt();
        int size = Math.max(1, ceilDiv(variables, parts));
        if (size > sampler.sizeLimit()) {
            throw tooFewParts(parts, size, sampler.sizeLimit(), ceilDiv(variables, sampler.sizeLimit()));
        }
        return size;
    }

    /** Returns the error for a number of parts whose blocks need more than the limit. */
    public static InvalidInputException tooFewParts(int parts, int needed, int limit, int enough) {
        return new InvalidInputException("with " + parts + (parts == 1 ? " part" : " parts") + " a block needs "
                + needed + " qubits, but the budget is " + limit + ": ask for " + enough + " parts or more");
    }

    public static int ceilDiv(int dividend, int divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }
}
