package dev.splitq.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.internal.run.Answer;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraderTest {
    /** Minimise -x0 - 2 x1 with at most one of them set. */
    private static final Model CHOICE = Model.builder()
            .numbered(2, 0, VarType.BINARY)
            .linear(0, -1)
            .linear(1, -2)
            .constraint("one")
            .linear(0, 1)
            .linear(1, 1)
            .atMost(1)
            .build();

    private static Grader.Graded grade(double[] current, Proof claim, boolean proves, double[]... rows) {
        Subproblem subproblem = Subproblem.of(CHOICE, current, Hints.ofSeed(1).withSamples(2));
        return Grader.grade("b", subproblem, Samples.ofValues(List.of(rows)).withProof(claim), proves);
    }

    private static double[] at(double first, double second) {
        return new double[] {first, second};
    }

    @ParameterizedTest
    @CsvSource({"40, 30, 1", "40, 30, 7", "2000, 13, 20", "2000, 64, 64", "2000, 131, 100"})
    void keepsTheBestByTheirTrueEnergies(int size, int count, int wanted) {
        Subproblem ring = Rig.ring(size).withHints(Hints.ofSeed(1).withSamples(wanted));
        Random random = new Random(count);
        List<byte[]> rows = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            byte[] row = new byte[size];
            for (int i = 0; i < size; i++) {
                row[i] = (byte) (random.nextBoolean() ? 1 : -1);
            }
            rows.add(row);
        }
        List<Answer.Sample> kept =
                Grader.grade("b", ring, Samples.ofSpins(rows), false).answer().samples();
        rows.sort(Comparator.comparingDouble(ring.ising()::energy));
        assertThat(kept).hasSize(Math.min(count, wanted));
        for (int k = 0; k < kept.size(); k++) {
            assertThat(kept.get(k).spins()).isEqualTo(rows.get(k)).isNotSameAs(rows.get(k));
            assertThat(kept.get(k).energy()).isCloseTo(ring.ising().energy(rows.get(k)), within(1e-9));
        }
    }

    @Test
    void prefersFeasibleAndDifferentSamples() {
        Grader.Graded graded = grade(at(0, 0), Proof.NONE, false, at(1, 1), at(0, 1), at(0, 1), at(1, 0));
        assertThat(graded.answer().samples()).extracting(Answer.Sample::energy).containsExactly(-2.0, -1.0);
        assertThat(graded.standing()).isNegative();
    }

    @Test
    void refusesValuesOutsideTheDomain() {
        for (double value : new double[] {0.5, 2, -1, Double.NaN}) {
            assertThatThrownBy(() -> grade(at(0, 0), Proof.NONE, false, at(0, value)))
                    .isInstanceOf(BackendException.class);
        }
    }

    @Test
    void dropsClaimsThatAreUndeclaredOrContradicted() {
        assertThat(grade(at(0, 0), Proof.OPTIMAL, true, at(0, 1)).answer().proof())
                .isEqualTo(Proof.OPTIMAL);
        assertThat(List.of(
                        grade(at(0, 0), Proof.OPTIMAL, false, at(0, 1)),
                        grade(at(0, 1), Proof.OPTIMAL, true, at(1, 0)),
                        grade(at(1, 1), Proof.OPTIMAL, true, at(1, 1)),
                        grade(at(0, 0), Proof.INFEASIBLE, true, at(1, 1)),
                        grade(at(1, 1), Proof.INFEASIBLE, true, at(0, 0)),
                        grade(at(0, 0), Proof.UNBOUNDED, true, at(0, 0))))
                .allMatch(graded -> graded.answer().proof() == Proof.NONE);
    }

    @ParameterizedTest
    @CsvSource({"-2.5, true, -2.5, false", "-2.5, false, -Infinity, false", "-0.5, true, -Infinity, true"})
    void keepsABoundThatIsDeclaredAndNotRefuted(double claimed, boolean proves, double kept, boolean refuted) {
        Subproblem subproblem = Subproblem.of(CHOICE, at(1, 0), Hints.ofSeed(1));
        Samples samples = Samples.ofValues(List.of(at(0, 0))).withBound(claimed);
        Grader.Graded graded = Grader.grade("b", subproblem, samples, proves);
        assertThat(graded.answer().bound()).isEqualTo(kept);
        assertThat(graded.boundRefuted()).isEqualTo(refuted);
    }

    @Test
    void refusesMultipliersThatDoNotMatchTheRows() {
        Subproblem subproblem = Subproblem.of(CHOICE, at(1, 0), Hints.ofSeed(1));
        for (double[] multipliers : List.of(at(-1, -1), new double[] {Double.NaN})) {
            Samples samples = Samples.ofValues(List.of(at(0, 1))).withMultipliers(multipliers);
            assertThatThrownBy(() -> Grader.grade("b", subproblem, samples, true))
                    .isInstanceOf(BackendException.class);
        }
    }

    @Test
    void dropsAClaimThatOneFlipRefutes() {
        Subproblem ring = Rig.ring(20);
        Samples unchanged = Fake.echo(ring).withProof(Proof.OPTIMAL);
        assertThat(Grader.grade("b", ring, unchanged, true).answer().proof()).isEqualTo(Proof.NONE);
    }
}
