package dev.splitq.benchmarks;

import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.quantum.internal.circuit.Problem;
import dev.splitq.quantum.internal.simulate.Diagonal;
import dev.splitq.quantum.internal.simulate.FastSimulator;
import dev.splitq.quantum.internal.simulate.Register;
import dev.splitq.quantum.internal.simulate.Simulator;
import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Prints, as JSON, a circuit of {@link QaoaBenchmark} for its peers to run, or how often circuits find an optimum. */
public final class QaoaCircuits {
    private static final int GRAPHS = 1000;

    private QaoaCircuits() {}

    /** Takes {@code describe QUBITS} or {@code success QUBITS}. */
    public static void main(String[] arguments) {
        int qubits = Integer.parseInt(arguments[1]);
        try (Simulator simulator = new FastSimulator(1, FastSimulator.hasVectorApi())) {
            System.out.println(
                    arguments[0].equals("success") ? success(qubits, simulator) : describe(qubits, simulator));
        }
    }

    private static String describe(int qubits, Simulator simulator) {
        Circuit circuit = QaoaBenchmark.circuit(qubits, qubits);
        Problem problem = circuit.problem();
        Register register = new Register();
        simulator.run(circuit, register, Deadline.none());
        int likeliest = 0;
        for (int state = 0; state < register.states(); state++) {
            likeliest = register.probability(state) > register.probability(likeliest) ? state : likeliest;
        }
        List<?> edges = IntStream.range(0, problem.pairCount())
                .mapToObj(pair -> List.of(problem.first(pair), problem.second(pair), problem.weight(pair)))
                .toList();
        List<?> layers = IntStream.range(0, circuit.layers())
                .mapToObj(layer ->
                        List.of(circuit.angles().gamma(layer), circuit.angles().beta(layer)))
                .toList();
        return "{\"qubits\": %s, \"shots\": %s, \"edges\": %s, \"layers\": %s, \"state\": %s, \"probability\": %s}"
                .formatted(qubits, QaoaBenchmark.SHOTS, edges, layers, likeliest, register.probability(likeliest));
    }

    private static String success(int qubits, Simulator simulator) {
        SplittableRandom random = new SplittableRandom(1);
        Register register = new Register();
        int byQaoa = 0;
        int byChance = 0;
        for (int graph = 0; graph < GRAPHS; graph++) {
            Circuit circuit = QaoaBenchmark.circuit(qubits, random.nextLong());
            float[] costs = Diagonal.of(circuit.problem());
            simulator.run(circuit, register, Deadline.none());
            byQaoa += holdsOptimum(register.measure(QaoaBenchmark.SHOTS, random), costs) ? 1 : 0;
            byChance += holdsOptimum(
                            random.ints(QaoaBenchmark.SHOTS, 0, costs.length).toArray(), costs)
                    ? 1
                    : 0;
        }
        return "{\"graphs\": %s, \"qaoa\": %s, \"random\": %s}".formatted(GRAPHS, byQaoa, byChance);
    }

    private static boolean holdsOptimum(int[] shots, float[] costs) {
        double best =
                Arrays.stream(shots).mapToDouble(shot -> costs[shot]).min().orElseThrow();
        // A cut and its mirror image differ by rounding.
        return IntStream.range(0, costs.length).allMatch(state -> costs[state] > best - 1e-5);
    }
}
