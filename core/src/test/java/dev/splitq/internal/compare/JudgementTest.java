package dev.splitq.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Comparison.Gain;
import dev.splitq.Comparison.Verdict;
import dev.splitq.StopReason;
import dev.splitq.model.Sense;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JudgementTest {
    private static final double INFEASIBLE = Double.NaN;

    private static List<Score> runs(double... objectives) {
        return IntStream.range(0, objectives.length)
                .mapToObj(k -> new Score(
                        k,
                        objectives[k],
                        !Double.isNaN(objectives[k]),
                        StopReason.MAX_CALLS,
                        true,
                        1,
                        0,
                        0,
                        1,
                        0,
                        1,
                        1))
                .toList();
    }

    private static Verdict verdict(List<Score> runs, List<Score> controls) {
        return Judgement.of(runs, controls, Sense.MAXIMIZE, 0.95).verdict();
    }

    /** The sleep data of Student's 1908 paper, whose paired 95% interval is 0.700 to 2.460. */
    @Test
    void reproducesStudentsInterval() {
        List<Score> first = runs(0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0);
        List<Score> second = runs(1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4);
        Judgement judgement = Judgement.of(second, first, Sense.MAXIMIZE, 0.95);
        Gain gain = judgement.gain().orElseThrow();
        assertThat(gain.lower()).isCloseTo(0.700, within(1e-3));
        assertThat(gain.upper()).isCloseTo(2.460, within(1e-3));
        assertThat(judgement.verdict()).isEqualTo(Verdict.BETTER);
        assertThat(Judgement.of(second, first, Sense.MINIMIZE, 0.95).verdict()).isEqualTo(Verdict.WORSE);
    }

    @Test
    void equalBackendsDifferInAboutOneComparisonInTwenty() {
        Random random = new Random(1);
        long differing = IntStream.range(0, 2000)
                .mapToObj(k -> verdict(
                        runs(random.ints(10, 0, 6).asDoubleStream().toArray()),
                        runs(random.ints(10, 0, 6).asDoubleStream().toArray())))
                .filter(verdict -> verdict != Verdict.NO_DIFFERENCE)
                .count();
        assertThat(differing).isBetween(60L, 130L);
    }

    @Test
    void aFewEqualGainsProveNothing() {
        assertThat(verdict(runs(2, 2, 2), runs(0, 0, 0))).isEqualTo(Verdict.TOO_FEW_RUNS);
        assertThat(verdict(runs(2, 2, 2, 2, 2, 2), runs(0, 0, 0, 0, 0, 0))).isEqualTo(Verdict.BETTER);
    }

    /** Returns runs of 100 subproblems, of which the fallback took so many. */
    private static List<Score> helped(double objective, int... unanswered) {
        return IntStream.range(0, unanswered.length)
                .mapToObj(k -> new Score(
                        k,
                        objective,
                        true,
                        StopReason.MAX_CALLS,
                        true,
                        100,
                        0,
                        0,
                        100 - unanswered[k],
                        unanswered[k],
                        1,
                        1))
                .toList();
    }

    @Test
    void onlyHelpThatTheControlHadTooLeavesAVerdict() {
        List<Score> alone = helped(0, 0, 0, 0, 0, 0, 0);
        List<Score> withReals = helped(0, 20, 22, 19, 21, 20, 18);
        assertThat(verdict(helped(5, 0, 0, 1, 0, 0, 0), alone)).isEqualTo(Verdict.FALLBACK_HELPED);
        assertThat(verdict(helped(5, 21, 20, 21, 20, 19, 20), withReals)).isEqualTo(Verdict.BETTER);
        assertThat(verdict(helped(5, 25, 26, 24, 27, 23, 25), withReals)).isEqualTo(Verdict.FALLBACK_HELPED);
    }

    @Test
    void feasibilityComesFirst() {
        List<Score> never = runs(INFEASIBLE, INFEASIBLE, INFEASIBLE, INFEASIBLE, INFEASIBLE, INFEASIBLE);
        List<Score> always = runs(1, 1, 1, 1, 1, 1);
        assertThat(verdict(always, never)).isEqualTo(Verdict.MORE_OFTEN_FEASIBLE);
        assertThat(verdict(never, always)).isEqualTo(Verdict.LESS_OFTEN_FEASIBLE);
        assertThat(verdict(runs(90, 91, 92, 90, INFEASIBLE, INFEASIBLE), always))
                .isEqualTo(Verdict.TOO_FEW_RUNS);
    }
}
