package dev.splitq.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.splitq.Comparison;
import dev.splitq.Comparison.Entry;
import dev.splitq.Comparison.Trial;
import dev.splitq.Comparison.Verdict;
import dev.splitq.Splitq;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.CapReachedException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Option;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ContestTest {
    private static final Model MODEL = spinGlass();

    private final Guesser qpu = new Guesser("qpu");
    private final Splitq.Builder builder = Splitq.builder()
            .provider(new Guesser("random"))
            .provider(qpu)
            .provider(new Guesser("twin"))
            .fallback("none")
            .presolve(false)
            .maxCalls(20);

    private static Model spinGlass() {
        Random random = new Random(1);
        ModelBuilder model = Model.builder().numbered(120, 0, VarType.SPIN);
        for (int i = 0; i < 120; i++) {
            for (int step : new int[] {1, 7, 31}) {
                model.quadratic(i, (i + step) % 120, random.nextGaussian());
            }
        }
        return model.build();
    }

    @Test
    void theControlIsNotBetterThanItselfOrItsTwin() {
        Comparison comparison = builder.build().compare("random", "twin").run(MODEL);
        assertThat(comparison.entries())
                .extracting(Entry::verdict)
                .containsExactly(Verdict.NO_DIFFERENCE, Verdict.NO_DIFFERENCE, Verdict.CONTROL);
        assertThat(comparison.entries().get(0).gain().orElseThrow().upper()).isZero();
        assertThat(comparison.entries().get(1).gain().orElseThrow().upper()).isPositive();
    }

    @Test
    void eachBackendMeetsAControlWithItsBudgetSeedsCallsAndShots() {
        builder.option("qpu.shots", "9").seed(5);
        Comparison comparison =
                builder.build().compare("qpu", "twin").qubits(8, 4).seeds(3).run(MODEL);
        assertThat(comparison.entries().subList(4, 8))
                .extracting(Entry::backend, Entry::qubits, Entry::shots)
                .containsExactly(tuple("qpu", 8, 9), tuple("twin", 8, 2), tuple("random", 8, 2), tuple("random", 8, 9));
        assertThat(comparison.confidence()).isEqualTo(1 - 0.05 / 4);
        for (Entry entry : comparison.entries()) {
            assertThat(entry.control().orElse(entry).shots()).isEqualTo(entry.shots());
            assertThat(entry.trials()).extracting(Trial::seed).containsExactly(5L, 6L, 7L);
            assertThat(entry.trials()).extracting(Trial::calls).containsOnly(20L);
            assertThat(entry.best().orElseThrow().largestSubproblem()).isEqualTo(entry.qubits());
        }
    }

    @Test
    void aBackendThatHidesItsShotsMeetsAsManyAsItReturnedAndAtLeastTheUsualNumber() {
        qpu.hidesShots = true;
        Map.of("200", 200, "1", 2).forEach((returned, matched) -> {
            Entry entry = builder.option("qpu.shots", returned)
                    .build()
                    .compare("qpu")
                    .run(MODEL)
                    .entries()
                    .get(0);
            assertThat(entry.control().orElseThrow().shots()).isEqualTo(matched);
            assertThat(entry.verdict()).isNotEqualTo(Verdict.BETTER);
        });
    }

    @Test
    void aSpendingCapHoldsAcrossSeedsAndBudgets() {
        builder.option("qpu.max-seconds", "70");
        Comparison comparison =
                builder.build().compare("qpu").qubits(4, 8).seeds(5).run(MODEL);
        assertThat(qpu.secondsBilled).hasValue(70);
        assertThat(comparison.entries().get(0).trials())
                .extracting(Trial::complete)
                .containsExactly(true, true, true, false);
        assertThat(comparison.entries().get(2).verdict()).isEqualTo(Verdict.TOO_FEW_RUNS);
        assertThat(comparison.warnings()).anyMatch(warning -> warning.contains("2 of 5 runs of 'qpu'"));
    }

    @Test
    void aBackendGetsNoCreditForItsFallback() {
        qpu.broken = true;
        Entry entry = builder.fallback("twin")
                .option("twin.shots", "200")
                .build()
                .compare("qpu")
                .seeds(3)
                .run(MODEL)
                .entries()
                .get(0);
        assertThat(entry.verdict()).isEqualTo(Verdict.TOO_FEW_RUNS);
        assertThat(entry.median()).isNaN();
    }

    @Test
    void anInterruptKeepsTheCompleteRuns() {
        builder.stopWhen(() -> qpu.secondsBilled.get() > 50);
        Comparison comparison = builder.build().compare("qpu").run(MODEL);
        assertThat(comparison.entries().get(0).trials())
                .extracting(Trial::complete)
                .containsExactly(true, true, false);
        assertThat(comparison.warnings()).anyMatch(warning -> warning.contains("interrupted"));
    }

    @Test
    void unfairTermsAreRefusedBeforeAnyCall() {
        assertThatThrownBy(() -> builder.build().compare("qpu").qubits(4, 17).run(MODEL))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at most 16 qubits");
        assertThatThrownBy(() -> builder.timeLimit(Duration.ofSeconds(1))
                        .build()
                        .compare("qpu")
                        .run(MODEL))
                .isInstanceOf(InvalidInputException.class);
        assertThat(qpu.secondsBilled).hasValue(0);
    }

    /** Uniform shots from a stream of its own, at one second of QPU time for each call. */
    private static final class Guesser implements BackendProvider {
        private static final Option<Integer> SHOTS = Option.ofInt("shots", 2, 1, 1000, "samples");
        private static final Option<Integer> CAP =
                Option.ofInt("max-seconds", 100_000, 1, 100_000, "QPU time").asCapOn(Metric.QPU_SECONDS);

        private final String name;
        private final AtomicLong secondsBilled = new AtomicLong();
        private boolean broken;
        private boolean hidesShots;

        Guesser(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String description() {
            return "guesses";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(SHOTS, CAP);
        }

        @Override
        public Backend open(BackendContext context) {
            AtomicInteger calls = new AtomicInteger();
            return new Backend() {
                @Override
                public Capabilities capabilities() {
                    return Capabilities.ofSize(16).withPreferredSize(8);
                }

                @Override
                public Samples sample(Subproblem subproblem) {
                    if (broken) {
                        throw new BackendException("it is broken");
                    } else if (calls.get() == context.option(CAP)) {
                        throw new CapReachedException("no time is left");
                    }
                    calls.incrementAndGet();
                    secondsBilled.incrementAndGet();
                    return guess(subproblem, context.option(SHOTS));
                }

                @Override
                public List<Metric> metrics() {
                    return List.of(
                            Metric.total(Metric.QPU_SECONDS, calls.get()),
                            Metric.total(Metric.SHOTS, hidesShots ? 0 : calls.doubleValue() * context.option(SHOTS)));
                }
            };
        }

        private Samples guess(Subproblem subproblem, int shots) {
            SplittableRandom random = new SplittableRandom(subproblem.hints().seed() + name.hashCode());
            List<double[]> rows = new ArrayList<>();
            while (rows.size() < shots) {
                rows.add(random.ints(subproblem.size(), 0, 2)
                        .mapToDouble(bit -> 2 * bit - 1)
                        .toArray());
            }
            return Samples.ofValues(rows);
        }
    }
}
