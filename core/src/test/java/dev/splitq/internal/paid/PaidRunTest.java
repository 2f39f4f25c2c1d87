package dev.splitq.internal.paid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.StopReason;
import dev.splitq.generate.MaxCuts;
import dev.splitq.internal.spending.Metered;
import dev.splitq.internal.spending.Service;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import dev.splitq.spi.AccessEndedException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Metric;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Phaser;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs on a plug-in that declares its prices: 2 coins for a job of 8 shots. */
class PaidRunTest {
    private static final Model TORUS = MaxCuts.torus(24, 24, MaxCuts.Weights.GAUSSIAN, 1);

    private final Service service = new Service();

    @TempDir
    Path directory;

    private static Map<String, Double> metrics(Result result) {
        return result.backends().get(0).metrics();
    }

    @Test
    void theCapIsSpentOnFullJobsAsThePlanSaid() {
        Splitq solver = service.solver().option("cap", "81").maxCalls(100_000).build();
        Map<String, Double> estimate = solver.plan(TORUS).estimate();
        assertThat(service.jobs).isEmpty();
        Result result = solver.solve(TORUS);
        assertThat(result.stopReason()).isEqualTo(StopReason.BACKEND_CAP);
        assertThat(service.bill()).isEqualTo(80);
        assertThat(estimate).containsEntry("coins", 80.0).containsEntry(Metric.QPU_SUBMISSIONS, 40.0);
        assertThat(metrics(result)).containsEntry("coins", 80.0).containsEntry(Metric.QPU_SUBMISSIONS, 40.0);
        assertThat(metrics(result).get(Metric.ROUND_TRIPS)).isBetween(estimate.get(Metric.ROUND_TRIPS), 25.0);
        assertThat(result.subproblemCount()).isGreaterThan(6 * 40);
        assertThat(metrics(result).get(Metric.SAMPLES)).isEqualTo(8.0 * (double) result.subproblemCount());
    }

    @Test
    void jobsOverlap() {
        Phaser threeAtOnce = new Phaser(3);
        AtomicInteger arrivals = new AtomicInteger();
        service.afterArrival = () -> {
            if (arrivals.incrementAndGet() <= 3) {
                threeAtOnce.arriveAndAwaitAdvance();
            }
        };
        Result result = service.solver()
                .option("cap", "20")
                .blockTimeLimit(Duration.ofSeconds(10))
                .build()
                .solve(TORUS);
        assertThat(result.backends().get(0).failures()).isZero();
    }

    @Test
    void aModelThatFitsWholeStopsOnceThreeJobsAgreeOnItsOptimum() {
        Model small = MaxCuts.torus(4, 4, MaxCuts.Weights.GAUSSIAN, 3);
        Result result = service.solver()
                .presolve(false)
                .timeLimit(Duration.ofHours(1))
                .build()
                .solve(small);
        double best = IntStream.range(0, 1 << 16)
                .mapToDouble(bits -> small.objective(IntStream.range(0, 16)
                        .mapToDouble(i -> ((bits >> i) & 1) == 0 ? small.lower(i) : small.upper(i))
                        .toArray()))
                .max()
                .orElseThrow();
        assertThat(result.objective()).isCloseTo(best, within(1e-9));
        assertThat(service.jobs).hasSizeBetween(3, 6);
    }

    @Test
    void recombiningTheReadsBeatsTakingTheBest() {
        service.capabilities = Capabilities.ofSize(200);
        Splitq.Builder builder = service.solver().option("cap", "41");
        double recombined = builder.build().solve(TORUS).objective();
        assertThat(recombined)
                .isGreaterThan(
                        1.02 * builder.recombination(false).build().solve(TORUS).objective());
    }

    @Test
    void aSeedWithRoundsGivesOneResultHoweverTheJobsRace() {
        service.afterArrival =
                () -> LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(1_000_000));
        Result single = service.solver().rounds(2).build().solve(TORUS);
        Result parallel = service.solver().rounds(2).threads(3).build().solve(TORUS);
        assertThat(single.stopReason()).isEqualTo(StopReason.ROUNDS);
        assertThat(parallel.solution()).isEqualTo(single.solution());
        assertThat(parallel.subproblemSizes()).isEqualTo(single.subproblemSizes());
    }

    @Test
    void theSearchesOfAConstrainedModelShareJobs() {
        ModelBuilder knapsack = Model.builder().numbered(6, 0, VarType.BINARY).sense(Sense.MAXIMIZE);
        ConstraintBuilder weight = knapsack.constraint("weight");
        for (int i = 0; i < 6; i++) {
            knapsack.linear(i, 3 + i).quadratic(i, (i + 1) % 6, 1);
            weight.linear(i, 2 + i * i % 5);
        }
        Result result = service.solver()
                .presolve(false)
                .maxCalls(80)
                .build()
                .solve(weight.atMost(11).build());
        assertThat(result.subproblemCount()).isEqualTo(80);
        assertThat(service.jobs).hasSizeLessThan(50);
    }

    @Test
    void aPackingDecidesTheBlocksUnlessItMakesNoSense() {
        service.capabilities = service.capabilities.withSparseSize(100);
        service.packing = (candidates, limit) ->
                IntStream.range(0, Math.min(candidates.size(), 77)).toArray();
        Splitq solver = service.solver().option("cap", "7").build();
        assertThat(solver.solve(TORUS).subproblemSizes()).containsKey(77);
        service.packing = (candidates, limit) -> new int[] {1, 0};
        Result result = solver.solve(TORUS);
        assertThat(result.subproblemSizes().keySet()).allMatch(size -> size <= 16);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("failed to say what fits"));
    }

    @Test
    void aServiceThatEndsAccessIsNotAskedAgain() {
        AtomicInteger asked = new AtomicInteger();
        service.capabilities = service.capabilities.withConcurrency(1);
        service.beforeArrival = () -> {
            asked.incrementAndGet();
            throw new AccessEndedException("the quota is used up");
        };
        Result result = service.solver()
                .provider(new Metered())
                .fallback("metered")
                .maxCalls(500)
                .build()
                .solve(TORUS);
        assertThat(asked).hasValue(1);
        assertThat(result.subproblemCount()).isEqualTo(500);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no longer used: the quota is used up"));
    }

    /** Returns the checkpoint that a kill would have left, at a hook in the run's one job. */
    private Path killedAt(Consumer<Runnable> hook) {
        Path file = directory.resolve("run.ckpt");
        Path leftBehind = directory.resolve("left-behind");
        hook.accept(() -> {
            try {
                Files.copy(file, leftBehind);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        service.solver().checkpoint(file).option("cap", "3").build().solve(TORUS);
        hook.accept(() -> {});
        return leftBehind;
    }

    @Test
    void aResumedRunUsesTheAnswerThatAKilledOnePaidFor() {
        Path file = killedAt(die -> service.afterArrival = die);
        String label = service.jobs.keySet().iterator().next();
        // The cap leaves too little for another job.
        Splitq resuming = service.solver().checkpoint(file).option("cap", "4").build();
        Result result = resuming.solve(TORUS);
        assertThat(service.collected).containsExactly(label + 7);
        assertThat(service.jobs).hasSize(1);
        assertThat(metrics(result)).containsEntry("coins", service.bill());
        assertThat(result.credit().get("service")).isPositive();
        resuming.solve(TORUS);
        assertThat(service.collected).hasSize(1);
    }

    @Test
    void aJobThatNeverLeftIsNotBilled() {
        Path file = killedAt(die -> service.beforeArrival = die);
        service.jobs.clear();
        Result result =
                service.solver().checkpoint(file).option("cap", "10").build().solve(TORUS);
        assertThat(metrics(result)).containsEntry("coins", service.bill()).doesNotContainKey("unconfirmedCoins");
    }
}
