package dev.splitq.internal.recombine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.SmallIsings;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContractionTest {
    @Test
    void isExactAndHoldsEveryParent() {
        for (int seed = 0; seed < 300; seed++) {
            Ising ising = SmallIsings.of(seed);
            long base = 10L * seed;
            List<Member> parents = IntStream.range(0, 2 + seed % 3)
                    .mapToObj(p -> Member.at(ising, Member.randomSpins(ising.size(), base + p)))
                    .toList();
            Contraction contraction = new Contraction(ising, parents);
            Ising contracted = contraction.contracted();
            List<byte[]> reachable = SmallIsings.states(contracted.size())
                    .map(spins -> {
                        byte[] expanded = contraction.expand(spins);
                        assertThat(contracted.energy(spins)).isCloseTo(ising.energy(expanded), within(1e-9));
                        return expanded;
                    })
                    .toList();
            assertThat(contraction.expand(contraction.firstParent()))
                    .isEqualTo(parents.get(0).spins());
            parents.forEach(parent -> assertThat(reachable).contains(parent.spins()));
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
        List<Member> parents = IntStream.range(0, 3)
                .mapToObj(p -> Member.at(ising, Member.randomSpins(size, p)))
                .toList();
        Contraction contraction = new Contraction(ising, parents);
        // Of the four patterns, the one on which all parents agree is fixed by its fields.
        assertThat(contraction.contracted().size()).isEqualTo(3);
        SmallIsings.states(3)
                .forEach(spins -> assertThat(contraction.contracted().energy(spins))
                        .isCloseTo(ising.energy(contraction.expand(spins)), within(1e-9)));
    }

    @Test
    void aChainWithOneDomainWallBecomesTwoSpins() {
        Couplings.Builder chain = Couplings.builder();
        for (int i = 1; i < 8; i++) {
            chain.add(i - 1, i, i % 2 == 0 ? 1 : -1);
        }
        Ising ising = new Ising(new double[8], chain.build(8), 0);
        List<Member> parents = List.of(
                Member.at(ising, SmallIsings.state(8, 0b01101001)), Member.at(ising, SmallIsings.state(8, 0b01100110)));
        assertThat(new Contraction(ising, parents).contracted().size()).isEqualTo(2);
    }
}
