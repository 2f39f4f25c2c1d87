package dev.splitq.annealer.internal.embed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.annealer.Fixtures;
import dev.splitq.annealer.internal.topology.Topology;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.generate.MaxCuts;
import dev.splitq.model.Couplings;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Packing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackerTest {
    @ParameterizedTest
    @CsvSource({"chimera, 2048, 6016, 64", "pegasus, 5640, 40484, 180", "zephyr, 4800, 45864, 184"})
    void perfectChipsHaveThePublishedSizesAndCliques(String family, int qubits, int couplers, int clique) {
        WorkingGraph chip = Topology.ofSize(family, 0).perfect();
        int[][] chains = new Cliques(chip).largest();
        assertThat(List.of(chip.qubits().length, chip.couplers().length, chains.length))
                .containsExactly(qubits, couplers, clique);
        assertEmbeds(chip, chains, complete(clique), new HashSet<>());
    }

    @ParameterizedTest
    @CsvSource({"chimera, 8, 0.95", "pegasus, 5, 0.95", "zephyr, 4, 0.9", "pegasus, 3, 0.5", "zephyr, 1, 0.6"})
    void everyProblemUpToTheCapacityEmbedsAroundFaults(String family, int size, double share) {
        WorkingGraph chip = Topology.ofSize(family, size).perfect().withYield(share, 7);
        Packer packer = new Packer(chip, 2);
        SplittableRandom random = new SplittableRandom(1);
        List<Couplings> problems = new ArrayList<>(List.of(complete(packer.capacity())));
        for (int k = 0; k < 40; k++) {
            double degree = k % 4 == 0 ? 30 : random.nextDouble(6);
            problems.add(Fixtures.randomIsing(1 + random.nextInt(packer.capacity()), degree, k)
                    .couplings());
        }
        List<Integer> placed = new ArrayList<>();
        for (List<Placement> load : packer.pack(problems, Deadline.none())) {
            Set<Integer> taken = new HashSet<>();
            for (Placement placement : load) {
                assertEmbeds(chip, placement.chains(), problems.get(placement.problem()), taken);
            }
            load.stream().map(Placement::problem).distinct().forEach(placed::add);
        }
        assertThat(placed).hasSize(problems.size()).doesNotHaveDuplicates();
    }

    @Test
    void sparseProblemsShareAChipOnShortChainsAndTheirLayoutIsReused() {
        Packer packer = new Packer(Topology.ofSize("pegasus", 8).perfect().withYield(0.97, 1), 1);
        List<Couplings> problems = IntStream.range(0, 12)
                .mapToObj(k -> Fixtures.randomIsing(30, 3, k).couplings())
                .toList();
        List<List<Placement>> layout = packer.pack(problems, Deadline.none());
        assertThat(layout).hasSize(1);
        int qubits = layout.get(0).stream()
                .flatMap(placement -> Arrays.stream(placement.chains()))
                .mapToInt(chain -> chain.length)
                .sum();
        assertThat(qubits).isLessThan(2 * 12 * 30);
        assertThat(packer.pack(new ArrayList<>(problems), Deadline.none())).isSameAs(layout);
    }

    @ParameterizedTest
    @CsvSource({"pegasus, 0, 400", "zephyr, 0, 400", "chimera, 0, 150"})
    void aPackingGrowsBlocksBeyondTheCliqueWhichThenEmbedWhole(String family, int size, int least) {
        WorkingGraph chip = Topology.ofSize(family, size).perfect().withYield(0.97, 1);
        Packer packer = new Packer(chip, 1);
        Packing packing = packer.newPacking(48, 0.1);
        Couplings torus = MaxCuts.torus(40, 40, MaxCuts.Weights.GAUSSIAN, 1).couplings();
        List<Couplings> blocks = new ArrayList<>();
        for (int[] taken = packing.add(torus, 1000); taken.length > 0; taken = packing.add(torus, 1000)) {
            blocks.add(Shapes.induced(torus, taken));
        }
        assertThat(blocks.get(0).size()).isBetween(least, 1000).isGreaterThan(packer.capacity());
        for (List<Couplings> batch : List.of(blocks, blocks.subList(0, 1))) {
            List<List<Placement>> layout = packer.pack(batch, Deadline.none());
            assertThat(layout)
                    .singleElement()
                    .satisfies(load -> assertThat(load).hasSameSizeAs(batch));
            Set<Integer> taken = new HashSet<>();
            layout.get(0).forEach(each -> assertEmbeds(chip, each.chains(), batch.get(each.problem()), taken));
        }
    }

    @Test
    void aDenseModelIsCutIntoCliquesAndASmallOneIsTiled() {
        Packer packer = new Packer(Topology.ofSize("zephyr", 8).perfect(), 32);
        assertThat(packer.newPacking(20, 0.1).add(complete(200), 500)).hasSize(20);
        assertThat(packer.pack(List.of(complete(20)), Deadline.none()).get(0)).hasSizeGreaterThan(8);
    }

    private static Couplings complete(int size) {
        return Fixtures.randomIsing(size, size, 1).couplings();
    }

    private static void assertEmbeds(WorkingGraph chip, int[][] chains, Couplings problem, Set<Integer> taken) {
        assertThat(chains.length).isEqualTo(problem.size());
        for (int variable = 0; variable < chains.length; variable++) {
            int[] chain = chains[variable];
            assertThat(Arrays.stream(chain).allMatch(qubit -> chip.works(qubit) && taken.add(qubit)))
                    .as("working qubits, each used once")
                    .isTrue();
            int[] reached = {chain[0]};
            for (int step = 1; step < chain.length; step++) {
                int[] known = reached;
                reached = Arrays.stream(chain)
                        .filter(qubit -> qubit == chain[0] || touch(chip, new int[] {qubit}, known))
                        .toArray();
            }
            assertThat(reached).as("a connected chain").hasSameSizeAs(chain);
            assertThat(IntStream.range(problem.start(variable), problem.end(variable))
                            .allMatch(k -> touch(chip, chain, chains[problem.neighbour(k)])))
                    .as("a coupler for each coupling")
                    .isTrue();
        }
    }

    private static boolean touch(WorkingGraph chip, int[] first, int[] second) {
        for (int a : first) {
            for (int b : second) {
                if (chip.coupled(a, b)) {
                    return true;
                }
            }
        }
        return false;
    }
}
