package dev.splitq.annealer.internal.backend;

import dev.splitq.annealer.internal.embed.Chains;
import dev.splitq.annealer.internal.sapi.Qpu;
import dev.splitq.annealer.internal.sapi.QubitProblem;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.Arrays;
import java.util.BitSet;

/** One Ising model on its chains, under one gauge: how to program it, and how to read it back. Immutable. */
final class EmbeddedIsing {
    /** A field this many times a spin's couplings fixes the spin as surely as any greater one. */
    private static final double DECISIVE_FIELD = 1.5;

    private final Ising ising;
    private final int[][] chains;
    private final byte[] gauge;
    private final int[] qubits;

    /**
     * The gauge holds -1 for each variable to reverse. Whole chains are reversed, so their couplers stay negative and
     * can use the extended range.
     */
    EmbeddedIsing(Ising ising, int[][] chains, byte[] gauge) {
        this.ising = ising;
        this.chains = chains;
        this.gauge = gauge;
        qubits = Arrays.stream(chains).flatMapToInt(Arrays::stream).toArray();
    }

    int[] qubits() {
        return qubits;
    }

    /** Writes the biases, scaled to fill the chip's ranges whatever else shares the chip. */
    void program(QubitProblem target, Qpu qpu, double strengthFactor) {
        WorkingGraph graph = qpu.graph();
        Couplings couplings = ising.couplings();
        int[] owners = Chains.owners(graph, chains);
        double unit = largestCoupling();
        double[] weights = new double[ising.size()];
        int[] contacts = new int[ising.size()];
        for (int variable = 0; variable < chains.length; variable++) {
            Arrays.fill(weights, 0);
            double sum = 0;
            double squares = 0;
            for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
                double weight = couplings.weight(k) / unit;
                weights[couplings.neighbour(k)] = weight * gauge[variable] * gauge[couplings.neighbour(k)];
                sum += Math.abs(weight);
                squares += weight * weight;
            }
            // Huge fields would shrink everything else into the noise. Clipping them keeps the ground states.
            double limit = DECISIVE_FIELD * sum;
            double field = sum == 0
                    ? Math.signum(ising.field(variable))
                    : Math.max(-limit, Math.min(limit, ising.field(variable) / unit));
            // Torque compensation, chain by chain. Half of all that pulls on a chain is enough to hold it in any case.
            double strength = strengthFactor * Math.min(Math.sqrt(2 * squares), (sum + Math.abs(field)) / 2);
            countContacts(graph, chains[variable], owners, contacts);
            weights[variable] = -(sum == 0 ? 1 : strength) * contacts[variable];
            for (int qubit : chains[variable]) {
                target.setLinear(qubit, gauge[variable] * field / chains[variable].length);
                int[] neighbours = graph.neighbours(qubit);
                for (int k = 0; k < neighbours.length; k++) {
                    int other = owners[neighbours[k]];
                    if (other != Chains.NOBODY) {
                        target.setQuadratic(graph.couplersAt(qubit)[k], weights[other] / contacts[other]);
                    }
                }
            }
        }
        double load = qpu.load(target, qubits);
        target.divide(qubits, load == 0 ? 1 : load);
    }

    private double largestCoupling() {
        double largest = Double.MIN_NORMAL;
        for (int k = 0; k < 2 * ising.couplings().pairCount(); k++) {
            largest = Math.max(largest, Math.abs(ising.couplings().weight(k)));
        }
        return largest;
    }

    private static void countContacts(WorkingGraph graph, int[] chain, int[] owners, int[] contacts) {
        Arrays.fill(contacts, 0);
        for (int qubit : chain) {
            for (int neighbour : graph.neighbours(qubit)) {
                if (owners[neighbour] != Chains.NOBODY) {
                    contacts[owners[neighbour]]++;
                }
            }
        }
    }

    /**
     * Returns the variables' spins by majority vote. A tie goes to the chain's first qubit, which favours neither value.
     *
     * @param columns where each qubit is in the read
     * @param broken receives the variables whose qubits disagree
     */
    byte[] vote(byte[] read, int[] columns, BitSet broken) {
        byte[] spins = new byte[chains.length];
        broken.clear();
        for (int variable = 0; variable < spins.length; variable++) {
            int sum = 0;
            for (int qubit : chains[variable]) {
                sum += read[columns[qubit]];
            }
            if (Math.abs(sum) != chains[variable].length) {
                broken.set(variable);
            }
            int spin = sum == 0 ? read[columns[chains[variable][0]]] : Integer.signum(sum);
            spins[variable] = (byte) (spin * gauge[variable]);
        }
        return spins;
    }

    /** Gives each broken variable in turn the value that its neighbours favour. */
    void mend(byte[] spins, BitSet broken) {
        for (int variable = broken.nextSetBit(0); variable >= 0; variable = broken.nextSetBit(variable + 1)) {
            if (spins[variable] * ising.localField(variable, spins) > 0) {
                spins[variable] = (byte) -spins[variable];
            }
        }
    }
}
