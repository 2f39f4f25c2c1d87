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
        if (settings.tactics().parts().isEmpty()) {
            return sampler.blockSize();
        }
        int parts = settings.tactics().parts().getAsInt();
        int size = Math.max(1, ceilDiv(variables, parts));
        if (size > sampler.sizeLimit()) {
            throw tooFewParts(parts, sampler.sizeLimit(), ceilDiv(variables, sampler.sizeLimit()));
        }
        return size;
    }

    /** Returns the most variables in a block of a paid backend, which may take more than others where they are sparse. */
    public static int paidBlockSize(int variables, Settings settings, Sampler sampler) {
        return settings.tactics().parts().isPresent()
                ? blockSize(variables, settings, sampler)
                : sampler.paid().orElseThrow().blockLimit();
    }

    /** Returns the size that no block may exceed. Parts that the user chose may be larger than a backend prefers. */
    public static int limit(Settings settings, Sampler sampler) {
        return settings.tactics().parts().isPresent() ? sampler.sizeLimit() : sampler.blockSize();
    }

    /** Returns the error for a number of parts whose blocks exceed the limit. */
    public static InvalidInputException tooFewParts(int parts, int limit, int enough) {
        return new InvalidInputException("the model does not fit in " + parts + (parts == 1 ? " part" : " parts")
                + " of " + limit + " qubits, slack and encodings included: ask for " + enough + " parts or more");
    }

    public static int ceilDiv(int dividend, int divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }
}
