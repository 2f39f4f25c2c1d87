package dev.splitq.quantum.internal;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.quantum.internal.circuit.Angles;
import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.quantum.internal.circuit.Group;
import dev.splitq.quantum.internal.circuit.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded inputs for the tests. */
public final class RandomModels {
    private RandomModels() {}

    /** Returns a model with Gaussian fields, in which each pair is coupled with the given chance. */
    public static Ising ising(int size, double density, Random random) {
        Couplings.Builder couplings = Couplings.builder();
        double[] fields = new double[size];
        for (int i = 0; i < size; i++) {
            fields[i] = random.nextGaussian();
            for (int j = 0; j < i; j++) {
                if (random.nextDouble() < density) {
                    couplings.add(i, j, random.nextGaussian());
                }
            }
        }
        return new Ising(fields, couplings.build(size), 0);
    }

    /** Returns a cut on a uniformly random simple 3-regular graph, with weights uniform between 0 and 1. */
    public static Ising threeRegular(int size, Random random) {
        List<Integer> ends =
                new ArrayList<>(IntStream.range(0, 3 * size).boxed().toList());
        while (true) {
            Collections.shuffle(ends, random);
            Couplings.Builder builder = Couplings.builder();
            for (int k = 0; k < ends.size(); k += 2) {
                if (ends.get(k) / 3 != ends.get(k + 1) / 3) {
                    builder.add(ends.get(k) / 3, ends.get(k + 1) / 3, random.nextDouble());
                }
            }
            Couplings couplings = builder.build(size);
            if (couplings.pairCount() == ends.size() / 2) {
                return new Ising(new double[size], couplings, 0);
            }
        }
    }

    /** Returns a circuit with any angles, and if constrained with groups of any size on scattered qubits. */
    public static Circuit circuit(int size, int layers, boolean constrained, boolean warm, Random random) {
        double[] current = random.doubles(size, -1, 1).toArray();
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        List<Group> groups = new ArrayList<>();
        for (int from = 0; constrained && from < size; from += random.nextInt(2)) {
            int to = from + 1 + random.nextInt(size - from);
            int[] qubits = order.subList(from, to).stream().mapToInt(q -> q).toArray();
            groups.add(new Group(qubits, (int)
                    IntStream.of(qubits).filter(q -> current[q] > 0).count()));
            from = to;
        }
        Circuit circuit = new Circuit(
                new Problem(ising(size, 3.0 / size, random), groups),
                new Angles(random.doubles(2L * layers, -4, 4).toArray()));
        return warm ? circuit.warmStarted(current) : circuit;
    }

    /** Returns the spins of a basis state. */
    public static byte[] spins(int state, int size) {
        byte[] spins = new byte[size];
        for (int i = 0; i < size; i++) {
            spins[i] = (byte) (((state >> i) & 1) == 1 ? 1 : -1);
        }
        return spins;
    }
}
