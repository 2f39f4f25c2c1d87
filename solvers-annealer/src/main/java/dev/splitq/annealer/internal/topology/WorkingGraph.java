package dev.splitq.annealer.internal.topology;

import dev.splitq.model.InvalidInputException;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The qubits and couplers that work on one chip, in the solver's own order, which is the order on the wire. Immutable:
 * for speed the arrays are shared, and callers must not change them.
 */
public final class WorkingGraph {
    /** On current chips, couplers between working qubits fail about a tenth as often as qubits do. */
    private static final double COUPLER_FAULT_RATIO = 0.1;

    private final Topology topology;
    private final int[] qubits;
    private final int[][] couplers;
    private final boolean[] working;
    private final int[][] neighbours;
    private final int[][] incident;

    /** Adopts the lists, after checking that they name only the lattice's qubits. */
    public WorkingGraph(Topology topology, int[] qubits, int[][] couplers) {
        this.topology = topology;
        this.qubits = qubits;
        this.couplers = couplers;
        working = new boolean[topology.indexSpace()];
        for (int qubit : qubits) {
            if (!topology.has(qubit)) {
                throw new InvalidInputException("qubit " + qubit + " is not in the " + topology.family() + " lattice");
            }
            working[qubit] = true;
        }
        int[] degrees = new int[working.length];
        for (int[] ends : couplers) {
            if (ends.length != 2 || !works(ends[0]) || !works(ends[1])) {
                throw new InvalidInputException("coupler " + Arrays.toString(ends) + " joins no two working qubits");
            }
            degrees[ends[0]]++;
            degrees[ends[1]]++;
        }
        neighbours = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
        incident = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
        for (int c = 0; c < couplers.length; c++) {
            for (int end = 0; end < 2; end++) {
                int qubit = couplers[c][end];
                int slot = --degrees[qubit];
                neighbours[qubit][slot] = couplers[c][1 - end];
                incident[qubit][slot] = c;
            }
        }
    }

    /** Returns a chip on which each qubit works with probability {@code yield}, and a few more couplers are dead. */
    public WorkingGraph withYield(double yield, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean[] alive = new boolean[working.length];
        for (int qubit : qubits) {
            alive[qubit] = random.nextDouble() < yield;
        }
        double couplerFaults = (1 - yield) * COUPLER_FAULT_RATIO;
        return new WorkingGraph(
                topology,
                Arrays.stream(qubits).filter(qubit -> alive[qubit]).toArray(),
                Arrays.stream(couplers)
                        .filter(ends -> alive[ends[0]] && alive[ends[1]] && random.nextDouble() >= couplerFaults)
                        .toArray(int[][]::new));
    }

    public Topology topology() {
        return topology;
    }

    public int indexSpace() {
        return working.length;
    }

    public int[] qubits() {
        return qubits;
    }

    public int[][] couplers() {
        return couplers;
    }

    public boolean works(int qubit) {
        return qubit >= 0 && qubit < working.length && working[qubit];
    }

    /** Returns a new array that marks the working qubits. */
    public boolean[] workingMask() {
        return working.clone();
    }

    public int[] neighbours(int qubit) {
        return neighbours[qubit];
    }

    /** Returns the places in {@link #couplers()} of a qubit's couplers, in the order of its {@link #neighbours}. */
    public int[] couplersAt(int qubit) {
        return incident[qubit];
    }

    public boolean coupled(int first, int second) {
        for (int neighbour : neighbours[first]) {
            if (neighbour == second) {
                return true;
            }
        }
        return false;
    }
}
