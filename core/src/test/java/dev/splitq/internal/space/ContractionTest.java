package dev.splitq.internal.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.internal.run.Credit;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.SmallIsings;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContractionTest {
    @Test
    void isExactAndHoldsEveryParent() {
        for (int seed = 0; seed < 300; seed++) {
            Ising ising = SmallIsings.of(seed);
            long base = 10L * seed;
            List<Candidate<byte[]>> parents = IntStream.range(0, 2 + seed % 3)
                    .mapToObj(p -> SpinSpace.at(ising, SpinSpace.randomSpins(ising.size(), base + p)))
                    .toList();
            Contraction contraction = Contraction.ofSpins(ising, parents);
            Ising contracted = contraction.contract(ising, parents.get(0));
            List<byte[]> reachable = SmallIsings.states(contracted.size())
                    .map(spins -> {
                        byte[] expanded = contraction.expand(parents.get(0).values(), spins);
                        assertThat(contracted.energy(spins)).isCloseTo(ising.energy(expanded), within(1e-9));
                        return expanded;
                    })
                    .toList();
            assertThat(contraction.expand(parents.get(0).values(), SmallIsings.state(contraction.size(), -1)))
                    .isEqualTo(parents.get(0).values());
            parents.forEach(parent -> assertThat(reachable).contains(parent.values()));
        }
    }

    @Test
    void aCompleteGraphBecomesOneSpinForEachPatternOfDisagreement() {
        int size = 60;
        SplittableRandom random = new SplittableRandom(3);
        Couplings.Builder pairs = Couplings.builder();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                pairs.add(i, j, random.nextGaussian());
            }
        }
        Ising ising = new Ising(random.doubles(size, -1, 1).toArray(), pairs.build(size), 2);
        List<Candidate<byte[]>> parents = IntStream.range(0, 3)
                .mapToObj(p -> SpinSpace.at(ising, SpinSpace.randomSpins(size, p)))
                .toList();
        Contraction contraction = Contraction.ofSpins(ising, parents);
        // Of the four patterns, the one on which all parents agree is fixed by its fields.
        assertThat(contraction.contract(ising, parents.get(0)).size()).isEqualTo(3);
        SmallIsings.states(3)
                .forEach(spins -> assertThat(
                                contraction.contract(ising, parents.get(0)).energy(spins))
                        .isCloseTo(
                                ising.energy(contraction.expand(parents.get(0).values(), spins)), within(1e-9)));
    }

    @Test
    void aChainWithOneDomainWallBecomesTwoSpins() {
        Couplings.Builder chain = Couplings.builder();
        for (int i = 1; i < 8; i++) {
            chain.add(i - 1, i, i % 2 == 0 ? 1 : -1);
        }
        Ising ising = new Ising(new double[8], chain.build(8), 0);
        List<Candidate<byte[]>> parents = List.of(
                SpinSpace.at(ising, SmallIsings.state(8, 0b01101001)),
                SpinSpace.at(ising, SmallIsings.state(8, 0b01100110)));
        assertThat(Contraction.ofSpins(ising, parents).size()).isEqualTo(2);
    }

    @Test
    void withRowsItIsExactAndContainsEveryParent() {
        for (int seed = 0; seed < 30; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Model model =
                    seed % 2 == 0 ? SmallModels.oneHot(4, 3, 0.1, seed) : SmallModels.cardinality(10, 4, 0.2, seed);
            List<double[]> feasible =
                    SmallModels.points(model).stream().filter(model::isFeasible).toList();
            List<double[]> parents = random.ints(2 + seed % 3, 0, feasible.size())
                    .mapToObj(feasible::get)
                    .toList();
            Program program = Program.of(model);
            double[] first = parents.get(0);
            double[] second = first.clone();
            Contraction contraction = Contraction.ofValues(
                    program,
                    parents.stream()
                            .map(values -> Candidate.feasible(values, 0, Credit.NONE))
                            .toList(),
                    second);
            Model small = contraction.contract(program, first, second);
            UnaryOperator<double[]> expand = choices -> contraction.expand(first, second, g -> choices[g] > 0);
            for (double[] choices : SmallModels.points(small)) {
                double[] child = expand.apply(choices);
                assertThat(small.isFeasible(choices)).isEqualTo(model.isFeasible(child));
                assertThat(small.objective(choices))
                        .isCloseTo(model.objective(child) - model.objective(parents.get(0)), within(1e-9));
            }
            assertThat(SmallModels.points(small).stream().map(expand)).containsAll(parents);
        }
    }
}
