package dev.splitq.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ModelTest {
    @Test
    void objectiveAndIsingFormEqualTheTermsAsTheyWereWritten() {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = 1 + random.nextInt(6);
            Sense sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
            double constant = random.nextGaussian();
            double[] linear = random.doubles(size, -1, 1).toArray();
            double[] products = random.doubles((long) size * size, -1, 1).toArray();
            ModelBuilder builder = Model.builder().sense(sense).constant(constant);
            for (int i = 0; i < size; i++) {
                builder.term(linear[i], random.nextBoolean() ? builder.binary("v" + i) : builder.spin("v" + i));
            }
            for (int k = 0; k < products.length; k++) {
                builder.quadratic(k / size, k % size, products[k]);
            }
            Model model = builder.build();
            Ising ising = model.toIsing();
            SmallIsings.states(size).forEach(spins -> {
                double[] values = new double[size];
                double expected = constant;
                for (int i = 0; i < size; i++) {
                    values[i] = spins[i] < 0 && model.type(i) == VarType.BINARY ? 0 : spins[i];
                    expected += linear[i] * values[i];
                }
                for (int k = 0; k < products.length; k++) {
                    expected += products[k] * values[k / size] * values[k % size];
                }
                assertThat(model.objective(values)).isCloseTo(expected, within(1e-9));
                assertThat(ising.energy(spins)).isCloseTo(sense.sign() * expected, within(1e-9));
            });
        }
    }

    @Test
    void repeatedPairsAddUpAndCancelledOnesVanish() {
        Couplings couplings = Couplings.builder()
                .add(0, 1, 2)
                .add(1, 2, 5)
                .add(1, 0, 3)
                .add(2, 1, -5)
                .build(3);
        assertThat(couplings.pairCount()).isEqualTo(1);
        assertThat(couplings.weight(couplings.start(1))).isEqualTo(5);
        assertThat(couplings.degree(2)).isZero();
    }

    @Test
    void softConstraintsWorsenTheObjectiveInEitherSenseAndHardOnesDecideFeasibility() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.integer("x", 0, 9);
        builder.constraint("soft").term(1, x).soft(3, Penalty.QUADRATIC).atMost(2);
        builder.constraint("hard").term(1, x).term(1, x).atMost(8);
        Model model = builder.build();
        assertThat(model.objective(new double[] {4})).isEqualTo(12);
        assertThat(model.withSense(Sense.MAXIMIZE).objective(new double[] {4})).isEqualTo(-12);
        assertThat(model.isFeasible(new double[] {4})).isTrue();
        assertThat(model.isFeasible(new double[] {5})).isFalse();
        assertThat(model.isFeasible(new double[] {0.5})).isFalse();
    }

    @Test
    void numberedVariablesAreFoundOnlyByTheirExactNumber() {
        Model model = Model.builder().numbered(3, 1, VarType.BINARY).build();
        assertThat(model.name(2)).isEqualTo("3");
        assertThat(model.indexOf("3")).isEqualTo(2);
        assertThat(model.indexOf("03")).isEqualTo(-1);
        assertThat(model.indexOf("0")).isEqualTo(-1);
    }

    @Test
    void mistakesAreRefusedByName() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.binary("x");
        assertThatThrownBy(() -> builder.spin("x")).hasMessageContaining("two variables are named 'x'");
        assertThatThrownBy(() -> builder.term(Double.NaN, x)).hasMessageContaining("'x' is NaN");
        assertThatThrownBy(() -> builder.integer("y", 0.2, 0.8)).hasMessageContaining("'y' has no value");
    }

    @Test
    void anUnfinishedConstraintIsNamed() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.binary("x");
        ConstraintBuilder forgotten = builder.constraint("forgotten").term(1, x);
        builder.constraint("twice")
                .term(1, x)
                .atMost(1)
                .constraint("twice")
                .term(2, x)
                .atMost(1);
        assertThatThrownBy(builder::build).hasMessageContaining("'forgotten' is unfinished");
        assertThat(forgotten.atLeast(0).build().constraints())
                .extracting(Constraint::name)
                .containsExactly("twice", "twice", "forgotten");
        forgotten.soft(1, Penalty.LINEAR);
        assertThatThrownBy(builder::build).hasMessageContaining("'forgotten' is unfinished");
    }
}
