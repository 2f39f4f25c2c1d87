package dev.splitq.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.SmallIsings;
import dev.splitq.spi.Deadline;
import org.junit.jupiter.api.Test;

class ReductionTest {
    @Test
    void keepsTheMinimumAndEveryReducedStatesEnergy() {
        int partlyReduced = 0;
        for (int seed = 0; seed < 600; seed++) {
            Ising ising = SmallIsings.of(seed);
            Reduction reduction = Reduction.of(ising, Deadline.none());
            Ising reduced = reduction.reduced();
            partlyReduced += reduced.size() > 0 && reduced.size() < ising.size() ? 1 : 0;
            assertThat(SmallIsings.minimum(reduced)).isCloseTo(SmallIsings.minimum(ising), within(1e-9));
            SmallIsings.states(reduced.size())
                    .limit(32)
                    .forEach(spins -> assertThat(ising.energy(reduction.expand(spins)))
                            .isCloseTo(reduced.energy(spins), within(1e-9)));
            byte[] any = SmallIsings.state(ising.size(), seed * 7919);
            assertThat(reduced.energy(reduction.project(any))).isLessThanOrEqualTo(ising.energy(any) + 1e-9);
        }
        assertThat(partlyReduced).isGreaterThan(30);
    }

    @Test
    void solvesALongOddRingOutright() {
        int size = 10_001;
        Couplings.Builder ring = Couplings.builder();
        for (int i = 0; i < size; i++) {
            ring.add(i, (i + 1) % size, 1);
        }
        Ising reduced = Reduction.of(new Ising(new double[size], ring.build(size), 0), Deadline.none())
                .reduced();
        assertThat(reduced.size()).isZero();
        assertThat(reduced.offset()).isEqualTo(2 - size);
    }

    @Test
    void componentsAddUpToTheWhole() {
        for (int seed = 0; seed < 200; seed++) {
            Ising ising = SmallIsings.of(seed);
            byte[] spins = SmallIsings.state(ising.size(), seed * 7919);
            double sum = Part.components(ising).stream()
                    .mapToDouble(part -> part.ising().energy(Part.gather(spins, part.spins())))
                    .sum();
            Part union = Part.union(ising, Part.components(ising));
            assertThat(ising.offset() + sum).isCloseTo(ising.energy(spins), within(1e-9));
            assertThat(union.ising().energy(Part.gather(spins, union.spins()))).isCloseTo(sum, within(1e-9));
        }
    }
}
