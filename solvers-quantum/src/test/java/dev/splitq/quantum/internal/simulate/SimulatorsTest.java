package dev.splitq.quantum.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.model.Ising;
import dev.splitq.quantum.internal.RandomModels;
import dev.splitq.quantum.internal.circuit.Angles;
import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.quantum.internal.circuit.Group;
import dev.splitq.quantum.internal.circuit.Problem;
import dev.splitq.spi.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatorsTest {
    private final Simulator vector = new FastSimulator(1, true);
    private final Simulator scalar = new FastSimulator(1, false);
    private final Simulator strange = new StrangeSimulator();
    private final Random random = new Random(1);

    /** Shared by all the runs of a test, so that anything left behind by a larger circuit shows. */
    private final Register register = new Register();

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void fastAgreesWithStrange(boolean constrained, boolean warm) {
        for (int trial = 0; trial < 16; trial++) {
            Circuit circuit = RandomModels.circuit(1 + trial % 8, 1 + trial % 3, constrained, warm, random);
            double[] expected = probabilities(strange, circuit);
            assertThat(probabilities(vector, circuit)).containsExactly(expected, within(1e-5));
            assertThat(probabilities(scalar, circuit)).containsExactly(expected, within(1e-5));
        }
    }

    @Test
    void allMatchTheClosedFormOfOneLayer() {
        for (int size = 1; size <= 8; size++) {
            for (Simulator simulator : List.of(vector, scalar, strange)) {
                assertClosedForm(simulator, size);
            }
        }
    }

    @Test
    void blockedAndThreadedSweepsMatchTheClosedForm() {
        try (Simulator threaded = new FastSimulator(3, true)) {
            for (int size : new int[] {11, 12, 13, 14, 16, 18}) {
                assertClosedForm(threaded, size);
            }
        }
        assertClosedForm(scalar, 16);
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void threadsChangeNoBitAndVectorsOnlyRounding(boolean constrained) {
        Circuit circuit = RandomModels.circuit(Evolution.PARALLEL_QUBITS, 2, constrained, false, random);
        double[] alone = probabilities(vector, circuit);
        try (Simulator threaded = new FastSimulator(4, true)) {
            assertThat(probabilities(threaded, circuit)).isEqualTo(alone);
        }
        double[] plain = probabilities(scalar, circuit);
        assertThat(IntStream.range(0, alone.length)
                        .mapToDouble(state -> Math.abs(alone[state] - plain[state]))
                        .sum())
                .isLessThan(1e-4);
    }

    @Test
    void theXyMixerKeepsEveryCardinality() {
        for (int trial = 0; trial < 12; trial++) {
            Circuit circuit = RandomModels.circuit(4 + trial % 4, 2, true, trial % 3 == 0, random);
            for (Simulator simulator : List.of(vector, strange)) {
                double[] probabilities = probabilities(simulator, circuit);
                double feasible = IntStream.range(0, probabilities.length)
                        .filter(state -> circuit.problem().groups().stream().allMatch(group -> keeps(group, state)))
                        .mapToDouble(state -> probabilities[state])
                        .sum();
                assertThat(feasible).isCloseTo(1, within(1e-5));
            }
        }
    }

    @Test
    void shotsFollowTheProbabilities() {
        int shots = 200_000;
        for (int size : new int[] {1, 3, 4, 6, 10}) {
            double[] probabilities = probabilities(vector, RandomModels.circuit(size, 2, size == 6, false, random));
            int[] counts = new int[probabilities.length];
            for (int state : register.measure(shots, new SplittableRandom(size))) {
                counts[state]++;
            }
            for (int state = 0; state < counts.length; state++) {
                double mean = shots * probabilities[state];
                assertThat((double) counts[state]).isCloseTo(mean, within(mean == 0 ? 0 : 5 * Math.sqrt(mean) + 2));
            }
        }
    }

    @Test
    void aDeadlineLeavesTheStateAfterAWholeLayer() {
        Circuit circuit = RandomModels.circuit(4, 40, true, false, random);
        for (Simulator simulator : List.of(scalar, strange)) {
            AtomicInteger readsLeft = new AtomicInteger(simulator.equals(strange) ? 70 : 0);
            int layers = simulator.run(
                    circuit, register, () -> readsLeft.getAndDecrement() > 0 ? Duration.ofDays(1) : Duration.ZERO);
            double[] cutShort = probabilities();
            assertThat(layers).isBetween(1, 39);
            assertThat(cutShort)
                    .containsExactly(probabilities(
                            simulator, circuit.withAngles(circuit.angles().first(layers))));
        }
    }

    private void assertClosedForm(Simulator simulator, int size) {
        Ising ising = RandomModels.ising(size, 4.0 / size, random);
        Problem problem = new Problem(ising, List.of());
        double gamma = random.nextDouble(-0.5, 0.5);
        double beta = random.nextDouble(-2, 2);
        double[] probabilities =
                probabilities(simulator, new Circuit(problem, new Angles(new double[] {gamma * problem.scale(), beta
                })));
        double mean = IntStream.range(0, probabilities.length)
                .mapToDouble(state -> probabilities[state] * ising.energy(RandomModels.spins(state, size)))
                .sum();
        assertThat(mean).isCloseTo(closedForm(ising, gamma, -beta), within(1e-5 * size));
    }

    /** The mean energy after exp(-i gamma H) and exp(-i beta X), as derived by Ozaeta, van Dam and McMahon (2022). */
    private static double closedForm(Ising ising, double gamma, double beta) {
        int size = ising.size();
        // Row i holds spin i's couplings, and then its field.
        double[][] terms = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            terms[i][size] = ising.field(i);
            for (int k = ising.couplings().start(i); k < ising.couplings().end(i); k++) {
                terms[i][ising.couplings().neighbour(k)] = ising.couplings().weight(k);
            }
        }
        double mean = 0;
        for (int i = 0; i < size; i++) {
            double field = terms[i][size];
            mean += field * Math.sin(2 * beta) * Math.sin(2 * gamma * field) * cosines(terms, gamma, i, size, 0);
            for (int j = 0; j < i; j++) {
                double single = cosines(terms, gamma, i, j, 0) + cosines(terms, gamma, j, i, 0);
                double joint = cosines(terms, gamma, i, j, 1) - cosines(terms, gamma, i, j, -1);
                mean += terms[i][j] / 2 * Math.sin(4 * beta) * Math.sin(2 * gamma * terms[i][j]) * single;
                mean -= terms[i][j] / 2 * Math.pow(Math.sin(2 * beta), 2) * joint;
            }
        }
        return mean;
    }

    private static double cosines(double[][] terms, double gamma, int i, int j, int sign) {
        return IntStream.range(0, terms[i].length)
                .filter(k -> k != i && k != j)
                .mapToDouble(k -> Math.cos(2 * gamma * (terms[i][k] + (sign == 0 ? 0 : sign * terms[j][k]))))
                .reduce(1, (product, factor) -> product * factor);
    }

    private static boolean keeps(Group group, int state) {
        return IntStream.range(0, group.size())
                        .map(member -> (state >> group.qubit(member)) & 1)
                        .sum()
                == group.ones();
    }

    private double[] probabilities(Simulator simulator, Circuit circuit) {
        assertThat(simulator.run(circuit, register, Deadline.none())).isEqualTo(circuit.layers());
        return probabilities();
    }

    private double[] probabilities() {
        return IntStream.range(0, register.states())
                .mapToDouble(register::probability)
                .toArray();
    }
}
