package dev.splitq.annealer.internal.backend;

import dev.splitq.annealer.internal.embed.Chains;
import dev.splitq.annealer.internal.sapi.Qpu;
import dev.splitq.annealer.internal.sapi.QubitProblem;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Programs one Ising model onto its chains, in time linear in the chains. Used once. Whole chains are reversed by the
 * gauge, so their couplers stay negative and can use the extended range.
 */
final class EmbeddedIsing {
    /** A field this many times a spin's couplings fixes the spin as surely as any greater one. */
    private static final double DECISIVE_FIELD = 1.5;

    /** The share of a coherent pull that a chain must withstand. With less, those of a dense MaxCut break in half. */
    private static final double COHERENT_SHARE = 0.4;

    private static final int POWER_ITERATIONS = 10;

    private final Ising ising;
    private final Couplings couplings;
    private final int[][] chains;
    private final byte[] gauge;
    private final Qpu qpu;
    private final double strengthFactor;
    private final int[] owners;
    private final double[] mode;

    /** For the variable in hand: its coupling to each chain, its own included, and the couplers that share it. */
    private final double[] weights;

    private final int[] contacts;

    EmbeddedIsing(Ising ising, Readout readout, Qpu qpu, double strengthFactor) {
        this.ising = ising;
        this.qpu = qpu;
        this.strengthFactor = strengthFactor;
        couplings = ising.couplings();
        chains = readout.chains();
        gauge = readout.gauge();
        owners = Chains.owners(qpu.graph(), chains);
        mode = dominantMode(couplings);
        weights = new double[ising.size()];
        contacts = new int[ising.size()];
    }

    /** Returns roughly the eigenvector of the couplings' largest eigenvalue in magnitude, by power iteration. */
    private static double[] dominantMode(Couplings couplings) {
        double[] vector =
                new SplittableRandom(0).doubles(couplings.size(), -1, 1).toArray();
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            double[] image = new double[vector.length];
            double largest = Double.MIN_NORMAL;
            for (int i = 0; i < image.length; i++) {
                for (int k = couplings.start(i); k < couplings.end(i); k++) {
                    image[i] += couplings.weight(k) * vector[couplings.neighbour(k)];
                }
                largest = Math.max(largest, Math.abs(image[i]));
            }
            for (int i = 0; i < image.length; i++) {
                vector[i] = image[i] / largest;
            }
        }
        return vector;
    }

    /** Writes the biases. Each connected part is scaled to fill the chip's ranges, whatever else shares the chip. */
    void program(QubitProblem target) {
        boolean[] seen = new boolean[chains.length];
        int[] queue = new int[chains.length];
        for (int first = 0; first < chains.length; first++) {
            if (!seen[first] && chains[first].length > 0) {
                int[] part = connectedTo(first, seen, queue);
                double unit = largestCoupling(part);
                for (int variable : part) {
                    program(variable, unit, target);
                }
                int[] qubits = Arrays.stream(part)
                        .flatMap(variable -> Arrays.stream(chains[variable]))
                        .toArray();
                double load = qpu.load(target, qubits);
                target.divide(qubits, load == 0 ? 1 : load);
            }
        }
    }

    private int[] connectedTo(int first, boolean[] seen, int[] queue) {
        seen[first] = true;
        queue[0] = first;
        int count = 1;
        for (int next = 0; next < count; next++) {
            for (int k = couplings.start(queue[next]); k < couplings.end(queue[next]); k++) {
                int neighbour = couplings.neighbour(k);
                if (!seen[neighbour] && chains[neighbour].length > 0) {
                    seen[neighbour] = true;
                    queue[count++] = neighbour;
                }
            }
        }
        return Arrays.copyOf(queue, count);
    }

    private double largestCoupling(int[] variables) {
        double largest = Double.MIN_NORMAL;
        for (int variable : variables) {
            for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
                largest = Math.max(largest, Math.abs(couplings.weight(k)));
            }
        }
        return largest;
    }

    private void program(int variable, double unit, QubitProblem target) {
        double field = ising.field(variable);
        double sum = 0;
        double squares = 0;
        double coherent = 0;
        for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
            int neighbour = couplings.neighbour(k);
            if (chains[neighbour].length == 0) {
                field += couplings.weight(k) * gauge[neighbour];
            } else {
                double weight = couplings.weight(k) / unit;
                weights[neighbour] = weight * gauge[variable] * gauge[neighbour];
                sum += Math.abs(weight);
                squares += weight * weight;
                coherent += weight * Math.signum(mode[neighbour]);
            }
        }
        // Huge fields would shrink everything else into the noise. Clipping them keeps the ground states.
        double limit = DECISIVE_FIELD * sum;
        field = sum == 0 ? Math.signum(field) : Math.max(-limit, Math.min(limit, field / unit));
        // Torque compensation takes the pulls on a chain as independent. Half of them all is enough to hold it in any
        // case.
        double likelyPull = Math.max(Math.sqrt(2 * squares), COHERENT_SHARE * Math.abs(coherent));
        double strength = strengthFactor * Math.min(likelyPull, (sum + Math.abs(field)) / 2);
        countContacts(variable, 1);
        weights[variable] = -(sum == 0 ? 1 : strength) * contacts[variable];
        WorkingGraph graph = qpu.graph();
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
        countContacts(variable, -1);
        weights[variable] = 0;
        for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
            weights[couplings.neighbour(k)] = 0;
        }
    }

    private void countContacts(int variable, int step) {
        for (int qubit : chains[variable]) {
            for (int neighbour : qpu.graph().neighbours(qubit)) {
                if (owners[neighbour] != Chains.NOBODY) {
                    contacts[owners[neighbour]] += step;
                }
            }
        }
    }
}
