package dev.splitq.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Runs the contract on a sound backend, and on the same backend with one flaw at a time. */
class BackendContractTest {
    private static volatile Flaw flaw = Flaw.NONE;

    enum Flaw {
        NONE,
        NAME,
        LENGTH,
        ZEROS,
        EMPTY,
        SIGN,
        RANDOM_BITS,
        RANDOM_BITS_DECLARED,
        BIT_ORDER,
        NOISE,
        ONE_SPIN,
        CAPACITY,
        DEADLINE,
        DEADLINE_READ_ONCE,
        SEED,
        SHARED_STATE,
        BATCH_ORDER,
        FALSE_PROOF,
        CONSTRAINTS
    }

    @ParameterizedTest
    @CsvSource({"NONE", "NOISE", "RANDOM_BITS_DECLARED"})
    void passesASoundBackend(Flaw chosen) {
        assertThat(failedTests(chosen)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "NAME, describesItself",
        "LENGTH, givesValidSamples",
        "ZEROS, givesValidSamples",
        "EMPTY, givesValidSamples",
        "SIGN, doesNotMaximise",
        "RANDOM_BITS, leansTowardsTheMinimum",
        "BIT_ORDER, leansTowardsTheMinimum",
        "ONE_SPIN, takesEdgeCases",
        "CAPACITY, takesItsCapacity",
        "DEADLINE, returnsWhenTheDeadlineHasPassed",
        "DEADLINE_READ_ONCE, returnsWhenTheDeadlineExpiresEarly",
        "SEED, repeatsItselfForASeed",
        "SHARED_STATE, keepsConcurrentCallsApart",
        "BATCH_ORDER, answersABatchInOrder",
        "FALSE_PROOF, givesValidSamples",
        "CONSTRAINTS, keepsConstraints"
    })
    void catchesAFlaw(Flaw chosen, String test) {
        assertThat(failedTests(chosen)).contains(test + "()");
    }

    private static List<String> failedTests(Flaw chosen) {
        flaw = chosen;
        var tests = EngineTestKit.engine("junit-jupiter")
                .selectors(selectClass(Subject.class))
                .execute()
                .testEvents();
        assertThat(tests.started().count()).isGreaterThan(10);
        return tests.failed()
                .map(event -> event.getTestDescriptor().getDisplayName())
                .toList();
    }

    /** Surefire leaves nested classes out, so this runs only from the tests above. */
    static final class Subject extends BackendContract {
        @Override
        protected BackendProvider provider() {
            return new FlawedProvider();
        }

        @Override
        protected boolean isUniform() {
            return flaw == Flaw.RANDOM_BITS_DECLARED;
        }

        @Override
        protected Duration lateness() {
            return flaw.name().startsWith("DEADLINE") ? Duration.ofMillis(100) : super.lateness();
        }
    }

    private static final class FlawedProvider implements BackendProvider {
        @Override
        public String name() {
            return flaw == Flaw.NAME ? "My QPU" : "subject";
        }

        @Override
        public String description() {
            return "follows the fields";
        }

        @Override
        public Backend open(BackendContext context) {
            return new Flawed();
        }
    }

    private static final class Flawed implements Backend {
        private final AtomicInteger sharedSize = new AtomicInteger();
        private final AtomicInteger calls = new AtomicInteger();

        @Override
        public Capabilities capabilities() {
            Capabilities base = Capabilities.ofSize(50).withBatchSize(3).withConcurrency(4);
            return flaw == Flaw.CONSTRAINTS ? base.with(Feature.CONSTRAINTS) : base.with(Feature.PROOFS);
        }

        @Override
        public Samples sample(Subproblem subproblem) {
            if (!subproblem.isIsing()) {
                return Samples.ofValues(List.of(subproblem.currentValues()));
            }
            byte[] row = new byte[subproblem.size()];
            for (int i = 0; i < row.length; i++) {
                byte against = (byte) (subproblem.ising().localField(i, row) > 0 ? -1 : 1);
                row[i] = flaw == Flaw.SIGN ? (byte) -against : against;
            }
            boolean endless = subproblem.hints().effort() > 0;
            SplittableRandom random = new SplittableRandom(subproblem.hints().seed());
            switch (flaw) {
                case LENGTH -> row = Arrays.copyOf(row, row.length - 1);
                case ZEROS -> row[0] = 0;
                case RANDOM_BITS, RANDOM_BITS_DECLARED -> row = Devices.flipped(row, 0.5, random);
                case NOISE -> row = Devices.flipped(row, 0.3, random);
                case BIT_ORDER -> row = Devices.reversed(row);
                case ONE_SPIN -> row[0] = row[1];
                case CAPACITY -> row = Arrays.copyOf(row, Math.min(32, row.length));
                case SEED -> row[0] = (byte) (calls.incrementAndGet() % 2 == 0 ? 1 : -1);
                case DEADLINE -> LockSupport.parkNanos(endless ? Long.MAX_VALUE : 0);
                case DEADLINE_READ_ONCE ->
                    LockSupport.parkNanos(
                            endless ? subproblem.hints().deadline().remaining().toNanos() : 0);
                case SHARED_STATE -> {
                    sharedSize.set(row.length);
                    LockSupport.parkNanos(3_000_000);
                    row = Arrays.copyOf(row, sharedSize.get());
                }
                default -> {}
            }
            Samples samples = Samples.ofSpins(flaw == Flaw.EMPTY ? List.of() : List.of(row));
            return flaw == Flaw.FALSE_PROOF ? samples.withProof(Samples.Proof.OPTIMAL) : samples;
        }

        @Override
        public List<Samples> sampleBatch(List<Subproblem> subproblems) {
            List<Samples> answers = subproblems.stream().map(this::sample).collect(Collectors.toList());
            if (flaw == Flaw.BATCH_ORDER) {
                Collections.reverse(answers);
            }
            return answers;
        }
    }
}
