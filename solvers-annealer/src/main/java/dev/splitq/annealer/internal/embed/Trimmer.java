package dev.splitq.annealer.internal.embed;

import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.Couplings;
import java.util.Arrays;

/** Cuts off the ends of chains that no coupling needs. Not thread-safe. Sets of a chain's qubits are bit masks. */
final class Trimmer {
    private final WorkingGraph graph;

    /** For each qubit, those of the chain being trimmed that it is coupled to. All zero between calls. */
    private final long[] touches;

    Trimmer(WorkingGraph graph) {
        this.graph = graph;
        touches = new long[graph.indexSpace()];
    }

    /** Returns as many of an embedding's first chains as the problem has variables, each one trimmed. */
    int[][] trimmed(int[][] embedding, Couplings problem) {
        int[][] chains = Arrays.copyOf(embedding, problem.size());
        for (int variable = 0; variable < chains.length; variable++) {
            chains[variable] = trimmed(chains, problem, variable);
        }
        return chains;
    }

    /** Returns a variable's chain, trimmed so that it still touches each neighbour's chain that it touches now. */
    int[] trimmed(int[][] chains, Couplings problem, int variable) {
        int[] chain = chains[variable];
        if (chain.length < 2 || chain.length >= Long.SIZE) {
            return chain;
        }
        for (int k = 0; k < chain.length; k++) {
            for (int qubit : graph.neighbours(chain[k])) {
                touches[qubit] |= 1L << k;
            }
        }
        long[] contacts = new long[problem.degree(variable)];
        for (int k = 0; k < contacts.length; k++) {
            for (int qubit : chains[problem.neighbour(problem.start(variable) + k)]) {
                contacts[k] |= touches[qubit];
            }
        }
        long kept = (1L << chain.length) - 1;
        for (int k = 0; k < chain.length; k++) {
            long rest = kept & ~(1L << k);
            if (rest != kept && Long.bitCount(touches[chain[k]] & kept) == 1 && keepsAll(contacts, rest)) {
                kept = rest;
                k = -1;
            }
        }
        int[] trimmed = new int[Long.bitCount(kept)];
        for (int k = 0, next = 0; k < chain.length; k++) {
            for (int qubit : graph.neighbours(chain[k])) {
                touches[qubit] = 0;
            }
            if (((kept >> k) & 1) != 0) {
                trimmed[next++] = chain[k];
            }
        }
        return trimmed;
    }

    private static boolean keepsAll(long[] contacts, long kept) {
        for (long contact : contacts) {
            if (contact != 0 && (contact & kept) == 0) {
                return false;
            }
        }
        return true;
    }
}
