package dev.splitq.internal.dispatch;

import static dev.splitq.internal.dispatch.Rig.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.StopReason;
import dev.splitq.internal.run.Answer;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.CapReachedException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DispatcherTest {
    private final Fake qpu = new Fake("qpu");
    private final Fake auto = new Fake("auto");
    private final Semaphore endOfTest = new Semaphore(0);
    private final Splitq.Builder builder =
            Splitq.builder().provider(qpu).provider(auto).backend("qpu").threads(2);

    @AfterEach
    void freeHungThreads() {
        endOfTest.release(100);
    }

    private Samples hang(Subproblem subproblem) {
        endOfTest.acquireUninterruptibly();
        return Fake.echo(subproblem);
    }

    private static Samples fail(Subproblem subproblem) {
        throw new BackendException("no qubits for " + subproblem.size() + " spins today");
    }

    static Stream<Function<Subproblem, Samples>> misbehaviours() {
        return Stream.of(
                DispatcherTest::fail,
                subproblem -> {
                    throw new NoClassDefFoundError("vendor/Driver");
                },
                subproblem -> null,
                subproblem -> Samples.ofSpins(List.of()),
                subproblem -> Samples.ofSpins(List.of()).withProof(Samples.Proof.INFEASIBLE),
                subproblem -> Samples.ofSpins(List.of(new byte[] {1, 1})),
                subproblem -> Samples.ofSpins(List.of(new byte[] {1, 1, 1}, new byte[] {1, 0, 1})),
                subproblem -> Samples.ofValues(List.of(new double[] {1, Double.NaN, 1})));
    }

    @ParameterizedTest
    @MethodSource("misbehaviours")
    void fallsBackAndSaysSo(Function<Subproblem, Samples> misbehaviour) {
        qpu.answer = misbehaviour;
        try (Rig rig = new Rig(builder)) {
            assertThat(auto.opened).hasValue(0);
            assertThat(rig.dispatcher.solve(ring(3)).backend()).isEqualTo("auto");
            assertThat(rig.tally("qpu").failures()).isEqualTo(1);
            assertThat(rig.tally("auto").fallbackCalls()).isEqualTo(1);
            assertThat(rig.notices.all()).singleElement().asString().contains("'qpu' failed", "back to 'auto'");
        }
    }

    @Test
    void stopsWithoutAFallback() {
        qpu.answer = DispatcherTest::fail;
        try (Rig rig = new Rig(builder.fallback("none"))) {
            assertThat(rig.dispatcher.solve(ring(3)).isEmpty()).isTrue();
            assertThat(rig.stopper.reason()).contains(StopReason.BACKEND_FAILURE);
            assertThat(rig.dispatcher.failure()).contains("backend 'qpu' failed: no qubits for 3 spins today");
        }
    }

    @Test
    void theCallLimitDoesNotHideAFailureOfTheLastCall() {
        qpu.answer = DispatcherTest::fail;
        try (Rig rig = new Rig(builder.fallback("none").maxCalls(1))) {
            rig.dispatcher.solve(ring(3));
            assertThat(rig.stopper.reason()).contains(StopReason.BACKEND_FAILURE);
        }
    }

    @Test
    void stopsWhenTheFallbackFailsToo() {
        qpu.answer = DispatcherTest::fail;
        auto.answer = DispatcherTest::fail;
        try (Rig rig = new Rig(builder)) {
            assertThat(rig.dispatcher.solve(ring(3)).isEmpty()).isTrue();
            assertThat(rig.dispatcher.failure().orElseThrow()).contains("'qpu' failed", "'auto' failed");
        }
    }

    @Test
    void restsAFailingBackendAndTriesItAgain() {
        qpu.answer = subproblem -> qpu.calls.get() <= 4 ? fail(subproblem) : Fake.echo(subproblem);
        try (Rig rig = new Rig(builder)) {
            List<String> answerers = IntStream.range(0, 60)
                    .mapToObj(k -> rig.dispatcher.solve(ring(3)).backend())
                    .toList();
            assertThat(answerers.indexOf("qpu")).isEqualTo(3 + 16 + 1 + 32);
            assertThat(answerers.subList(52, 60)).containsOnly("qpu");
            assertThat(rig.tally("qpu").failures()).isEqualTo(4);
        }
    }

    @Test
    void leavesAHungCallBehindAndKeepsItsSlotTaken() {
        qpu.answer = this::hang;
        try (Rig rig = new Rig(builder.blockTimeLimit(Duration.ofMillis(20)))) {
            List<Answer> answers = rig.dispatcher.solveAll(Collections.nCopies(5, ring(3)));
            assertThat(answers).extracting(Answer::backend).containsOnly("auto");
            assertThat(qpu.calls).hasValue(1);
            // Two threads report the hang and the rest that follows it, in either order.
            assertThat(rig.notices.all()).anyMatch(notice -> notice.contains("no answer"));
        }
    }

    @Test
    void takesTheBestSoFarAtTheDeadline() {
        qpu.answer = subproblem -> {
            while (!subproblem.hints().deadline().expired()) {
                LockSupport.parkNanos(1_000_000);
            }
            return Fake.echo(subproblem);
        };
        try (Rig rig = new Rig(builder.blockTimeLimit(Duration.ofMillis(30)))) {
            assertThat(rig.dispatcher.solve(ring(3)).backend()).isEqualTo("qpu");
        }
    }

    @Test
    void anInterruptEndsAHungRunAndKeepsTheFlag() {
        Thread caller = Thread.currentThread();
        qpu.answer = subproblem -> {
            caller.interrupt();
            return hang(subproblem);
        };
        qpu.onChore = endOfTest::acquireUninterruptibly;
        Rig rig = new Rig(builder);
        try (rig) {
            assertThat(rig.dispatcher.solve(ring(3)).isEmpty()).isTrue();
            assertThat(rig.tally("qpu").calls()).isEqualTo(1);
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThat(rig.stopper.reason()).contains(StopReason.INTERRUPTED);
        assertThat(String.join("\n", rig.notices.all())).contains("left behind", "its metrics", "did not close");
    }

    @Test
    void aHangInOpenEndsWithTheTimeLimit() {
        qpu.onOpen = context -> endOfTest.acquireUninterruptibly();
        Result result = builder.timeLimit(Duration.ofMillis(10)).build().solve(ring(40).model());
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("'qpu' was still opening"));
        assertThat(result.subproblemCount()).isZero();
    }

    @Test
    void routesToTheFirstBackendThatFits() {
        qpu.capabilities = Capabilities.ofSize(4);
        try (Rig rig = new Rig(builder.backend("qpu,auto"))) {
            assertThat(rig.dispatcher.blockSize()).isEqualTo(100);
            assertThat(rig.dispatcher.solveAll(List.of(ring(4), ring(5), ring(3))))
                    .extracting(Answer::backend)
                    .containsExactly("qpu", "auto", "qpu");
            assertThat(rig.dispatcher.sizes()).isEqualTo(Map.of(3, 1L, 4, 1L, 5, 1L));
            assertThat(rig.notices.all()).isEmpty();
        }
    }

    @Test
    void realsGoToTheFallbackWithANotice() {
        auto.capabilities = auto.capabilities.with(Capabilities.Feature.REALS);
        ModelBuilder builderOfModel = Model.builder();
        Model model = builderOfModel.term(1, builderOfModel.real("x", 0, 1)).build();
        Subproblem subproblem = Subproblem.of(model, new double[] {0.5}, Hints.ofSeed(1));
        try (Rig rig = new Rig(builder)) {
            assertThat(rig.dispatcher.accepts(subproblem)).isFalse();
            assertThat(rig.dispatcher.solve(subproblem).backend()).isEqualTo("auto");
            assertThat(rig.notices.all()).singleElement().asString().contains("real variables");
        }
    }

    @Test
    void overlapsSlowCallsBeyondTheThreadCount() {
        qpu.capabilities = qpu.capabilities.withBatchSize(3).withConcurrency(4);
        Phaser allFourAtOnce = new Phaser(4);
        qpu.answer = subproblem -> {
            allFourAtOnce.arriveAndAwaitAdvance();
            return Fake.echo(subproblem);
        };
        try (Rig rig = new Rig(builder.threads(1))) {
            assertThat(rig.dispatcher.batchSize() * rig.dispatcher.callsInFlight())
                    .isEqualTo(12);
            List<Answer> answers = rig.dispatcher.solveAll(
                    IntStream.range(3, 15).mapToObj(Rig::ring).toList());
            assertThat(answers.stream().map(answer -> answer.best().spins().length))
                    .containsExactlyElementsOf(IntStream.range(3, 15).boxed().toList());
            assertThat(qpu.batches).containsExactly(3, 3, 3, 3);
        }
    }

    @Test
    void keepsToConcurrencyBatchSizeAndTheCallCapUnderManyCallers() {
        qpu.capabilities = qpu.capabilities.withBatchSize(3).withConcurrency(2);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        qpu.answer = subproblem -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            LockSupport.parkNanos(500_000);
            running.decrementAndGet();
            return Fake.echo(subproblem);
        };
        try (Rig rig = new Rig(builder.threads(8).maxCalls(50))) {
            List<List<Answer>> answers =
                    rig.workers.map(8, k -> rig.dispatcher.solveAll(Collections.nCopies(10, ring(3))));
            assertThat(answers.stream().flatMap(List::stream).filter(answer -> !answer.isEmpty()))
                    .hasSize(50);
            assertThat(qpu.calls).hasValue(50);
            assertThat(most).hasValueLessThanOrEqualTo(2);
            assertThat(qpu.batches).allMatch(size -> size <= 3);
            assertThat(rig.stopper.reason()).contains(StopReason.MAX_CALLS);
        }
    }

    @Test
    void theCallsInFlightIgnoreAConcurrencyThatFollowsTheThreads() {
        qpu.onOpen = context -> qpu.capabilities = qpu.capabilities.withConcurrency(context.threads());
        try (Rig rig = new Rig(builder.threads(7))) {
            assertThat(rig.dispatcher.callsInFlight()).isEqualTo(1);
        }
    }

    @Test
    void aSpendingCapEndsTheRunWithoutAFallback() {
        qpu.answer = subproblem -> {
            throw new CapReachedException("the QPU time is used up");
        };
        try (Rig rig = new Rig(builder)) {
            assertThat(rig.dispatcher.solve(ring(3)).isEmpty()).isTrue();
            assertThat(rig.stopper.reason()).contains(StopReason.BACKEND_CAP);
            assertThat(rig.dispatcher.failure()).isEmpty();
            assertThat(auto.opened).hasValue(0);
        }
    }

    @Test
    void secretsReachNoMessage() {
        builder.option("token", "s3cret");
        qpu.onOpen = context -> context.warn("using " + context.option(Fake.TOKEN));
        qpu.answer = subproblem -> {
            throw new IllegalStateException("401 for\ns3cret");
        };
        try (Rig rig = new Rig(builder)) {
            rig.dispatcher.solve(ring(3));
            assertThat(String.join("|", rig.notices.all())).contains("using ***", "401 for ***");
        }
        qpu.onOpen = context -> {
            throw new IllegalStateException("s3cret is wrong");
        };
        assertThatThrownBy(() -> new Rig(builder))
                .hasMessageEndingWith("*** is wrong")
                .hasNoCause();
    }
}
