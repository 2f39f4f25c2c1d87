package dev.splitq.classical.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.classical.internal.BruteForce;
import dev.splitq.classical.internal.library.OjAlgo;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.Variable;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OjAlgoSolverTest {
    /** Guards upgrades: ojAlgo 56 and 57 report wrong MILP answers as optimal or infeasible. */
    @Test
    void provesWhatBruteForceFinds() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 160; trial++) {
            Model model = BruteForce.randomModel(1 + trial % 9, random);
            double optimum = BruteForce.minimum(model);

            Samples samples = OjAlgoSolver.solve(BruteForce.fromZero(model, Hints.ofSeed(trial)));

            assertThat(BruteForce.best(model, samples)).as("trial %d", trial).isCloseTo(optimum, within(1e-6));
            if (model.constraints().stream().noneMatch(row -> row.penalty() == Penalty.QUADRATIC)) {
                assertThat(samples.proof())
                        .as("trial %d", trial)
                        .isEqualTo(Double.isFinite(optimum) ? Proof.OPTIMAL : Proof.INFEASIBLE);
            }
        }
    }

    @Test
    void findsGroundStates() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 20; trial++) {
            Ising ising = BruteForce.randomIsing(10, 0.4, random);
            Samples samples = OjAlgoSolver.solve(BruteForce.allUp(ising, Hints.ofSeed(trial)));
            assertThat(ising.energy(samples.spins(0))).isCloseTo(BruteForce.minimum(ising), within(1e-9));
        }
    }

    /** The point of the line x + y = 2 that is nearest to (3, 1) is (2, 0). */
    @Test
    void solvesAConvexProgram() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.real("x", -5, 5);
        Variable y = builder.real("y", -5, 5);
        builder.term(1, x, x).term(-6, x).term(1, y, y).term(-2, y);
        Model model = builder.constraint("line").term(1, x).term(1, y).atMost(2).build();

        double[] raw = OjAlgo.minimiseConvex(model, Deadline.none()).orElseThrow();
        Samples samples = OjAlgoSolver.solve(BruteForce.fromZero(model, Hints.ofSeed(1)));

        assertThat(raw).containsExactly(new double[] {2, 0}, within(1e-7));
        assertThat(samples.values(0)).containsExactly(new double[] {2, 0}, within(1e-7));
        assertThat(samples.proof()).isEqualTo(Proof.OPTIMAL);
    }

    @Test
    void provesAnUnboundedMixedModel() {
        ModelBuilder builder = Model.builder();
        Variable on = builder.binary("on");
        Variable x = builder.real("x", 0, Double.POSITIVE_INFINITY);
        builder.term(-1, x)
                .term(1, on)
                .constraint("floor")
                .term(1, x)
                .term(-2, on)
                .atLeast(0);

        assertThat(OjAlgoSolver.solve(BruteForce.fromZero(builder.build(), Hints.ofSeed(1)))
                        .proof())
                .isEqualTo(Proof.UNBOUNDED);
    }
}
