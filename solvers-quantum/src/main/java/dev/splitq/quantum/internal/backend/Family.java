package dev.splitq.quantum.internal.backend;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.quantum.internal.circuit.Angles;
import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.quantum.internal.circuit.Group;
import dev.splitq.quantum.internal.circuit.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Circuits that are alike enough to share angles. The shared angles are trained on random members drawn from this
 * description alone. Training on whichever subproblem came first would make results depend on the timing of threads.
 *
 * @param qubits the size, rounded and capped, since good angles hardly depend on it
 * @param degree the mean number of couplings at a qubit
 * @param fieldQuarters how many quarters of the sum of squared coefficients at the qubits are fields
 * @param groupSize the size of the largest group, or 0
 * @param groupOnes the ones in that group
 */
record Family(int qubits, int degree, int fieldQuarters, int groupSize, int groupOnes, boolean warm) {
    private static final int MAX_QUBITS = 10;
    private static final int MEMBERS = 4;

    static Family of(Circuit circuit) {
        Problem problem = circuit.problem();
        int size = Math.max(1, problem.qubits());
        int qubits = Math.min(MAX_QUBITS, size < 4 ? size : size & ~1);
        double fields = 0;
        double couplings = Double.MIN_NORMAL;
        for (int qubit = 0; qubit < problem.qubits(); qubit++) {
            fields += problem.field(qubit) * problem.field(qubit);
        }
        for (int pair = 0; pair < problem.pairCount(); pair++) {
            couplings += 2 * problem.weight(pair) * problem.weight(pair);
        }
        int groupSize = 0;
        int groupOnes = 0;
        for (Group group : problem.groups()) {
            if (Math.min(group.size(), qubits) > groupSize) {
                groupSize = Math.min(group.size(), qubits);
                groupOnes = Math.max(1, group.ones() * groupSize / group.size());
            }
        }
        return new Family(
                qubits,
                Math.min(qubits - 1, Math.round(2f * problem.pairCount() / size)),
                (int) Math.round(4 * fields / (fields + couplings)),
                groupSize,
                groupOnes,
                circuit.isWarm());
    }

    /** Returns the same few random members every time. */
    List<Circuit> members(Angles angles) {
        SplittableRandom random = new SplittableRandom(1);
        List<Circuit> members = new ArrayList<>();
        for (int k = 0; k < MEMBERS; k++) {
            Ising ising = randomCost(random);
            Circuit member = new Circuit(new Problem(ising, groups()), angles);
            members.add(warm ? member.warmStarted(start(ising)) : member);
        }
        return members;
    }

    private Ising randomCost(SplittableRandom random) {
        double fieldShare = fieldQuarters / 4.0;
        double[] fields = new double[qubits];
        Couplings.Builder couplings = Couplings.builder();
        for (int i = 0; i < qubits; i++) {
            fields[i] = Math.sqrt(fieldShare) * random.nextGaussian();
            for (int j = 0; j < i; j++) {
                if (random.nextInt(qubits - 1) < degree) {
                    couplings.add(i, j, Math.sqrt((1 - fieldShare) / degree) * random.nextGaussian());
                }
            }
        }
        return new Ising(fields, couplings.build(qubits), 0);
    }

    private List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (int first = 0; groupSize > 0 && first + groupSize <= qubits; first += groupSize) {
            groups.add(new Group(IntStream.range(first, first + groupSize).toArray(), groupOnes));
        }
        return groups;
    }

    /** Returns feasible values that are better than chance where there are fields, as a run's current values are. */
    private double[] start(Ising ising) {
        return IntStream.range(0, qubits)
                .mapToDouble(qubit -> groupSize == 0 ? -ising.field(qubit) : groupOnes - qubit % groupSize)
                .toArray();
    }
}
