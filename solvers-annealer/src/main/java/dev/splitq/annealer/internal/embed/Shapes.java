package dev.splitq.annealer.internal.embed;

import dev.splitq.model.Couplings;
import java.nio.IntBuffer;
import java.util.Arrays;

/** Problems as bare graphs, which is all that an embedding depends on. */
final class Shapes {
    private Shapes() {}

    /** Returns a key that is equal for problems with the same graph, whatever their weights. */
    static IntBuffer key(Couplings problem) {
        int[] key = new int[problem.size() + 2 * problem.pairCount()];
        int at = 0;
        for (int variable = 0; variable < problem.size(); variable++) {
            key[at++] = problem.degree(variable);
            for (int k = problem.start(variable); k < problem.end(variable); k++) {
                key[at++] = problem.neighbour(k);
            }
            Arrays.sort(key, at - problem.degree(variable), at);
        }
        return IntBuffer.wrap(key);
    }

    /** Returns the graph among some of a problem's variables, given in ascending order. */
    static Couplings induced(Couplings problem, int[] variables) {
        Couplings.Builder pairs = Couplings.builder();
        for (int position = 0; position < variables.length; position++) {
            for (int k = problem.start(variables[position]); k < problem.end(variables[position]); k++) {
                int other = Arrays.binarySearch(variables, 0, position, problem.neighbour(k));
                if (other >= 0) {
                    pairs.add(position, other, 1);
                }
            }
        }
        return pairs.build(variables.length);
    }
}
