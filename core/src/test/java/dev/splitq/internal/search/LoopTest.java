package dev.splitq.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Result;
import dev.splitq.Status;
import dev.splitq.StopReason;
import dev.splitq.internal.program.Scripted;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Samples;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopTest {
    private static final int SLOTS = 6;

    private static Model ring(int size, boolean withRow) {
        ModelBuilder builder = Model.builder().numbered(size, 0, VarType.BINARY);
        SplittableRandom random = new SplittableRandom(size);
        ConstraintBuilder most = builder.constraint("most");
        for (int i = 0; i < size; i++) {
            builder.quadratic(i, (i + 1) % size, random.nextGaussian())
                    .quadratic(i, (i + 2) % size, random.nextGaussian());
            most.linear(i, 1);
        }
        return most.atMost(withRow ? size / 4.0 : size).build();
    }

    /** One call is held back until many later ones have been answered, which a loop that waits for a wave never does. */
    @ParameterizedTest
    @CsvSource({"200, false", "200, true", "4, false"})
    void aSlowCallHoldsUpNoOthers(int size, boolean withRow) {
        CountDownLatch later = new CountDownLatch(120);
        AtomicInteger calls = new AtomicInteger();
        Scripted backend = new Scripted(Capabilities.ofSize(4).withConcurrency(SLOTS), subproblem -> {
            if (calls.incrementAndGet() == 1) {
                await(later);
            }
            later.countDown();
            return Samples.ofSpins(List.of(subproblem.currentSpins()));
        });
        Result result = backend.solver().presolve(false).maxCalls(200).build().solve(ring(size, withRow));
        assertThat(result.failure()).isEmpty();
        assertThat(result.subproblemCount()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({"200, false", "200, true", "4, false"})
    void everySlotIsUsedAtOnce(int size, boolean withRow) {
        CountDownLatch together = new CountDownLatch(SLOTS);
        Scripted backend = new Scripted(Capabilities.ofSize(4).withConcurrency(SLOTS), subproblem -> {
            together.countDown();
            await(together);
            return Samples.ofSpins(List.of(subproblem.currentSpins()));
        });
        assertThat(backend.solver()
                        .presolve(false)
                        .threads(1)
                        .maxCalls(30)
                        .build()
                        .solve(ring(size, withRow))
                        .failure())
                .isEmpty();
    }

    @Test
    void aBoundEndsTheRunAtTheGapAndARefutedOneIsDropped() {
        Model model = SmallModels.cardinality(10, 4, 0.4, 2);
        double optimum = model.objective(SmallModels.optimum(model).orElseThrow());
        Capabilities general = Capabilities.ofSize(10).with(Feature.CONSTRAINTS, Feature.PROOFS);
        Scripted honest = new Scripted(general, subproblem -> {
            double[] best = SmallModels.optimum(subproblem.model()).orElseThrow();
            return Samples.ofValues(List.of(best)).withBound(subproblem.model().objective(best) - 0.25);
        });
        Result result = honest.solver().gap(0.5).build().solve(model);
        assertThat(result.stopReason()).isEqualTo(StopReason.GAP);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound().orElseThrow()).isCloseTo(optimum - 0.25, within(1e-9));

        Scripted boastful = new Scripted(
                general,
                subproblem -> Samples.ofValues(List.of(subproblem.currentValues()))
                        .withBound(subproblem.model().objective(subproblem.currentValues()) - 0.25));
        Result refuted = boastful.solver().rounds(4).build().solve(model);
        assertThat(refuted.warnings()).anyMatch(warning -> warning.contains("bound is dropped"));
        assertThat(refuted.bound().orElse(Double.NEGATIVE_INFINITY)).isLessThanOrEqualTo(refuted.objective());
    }

    private static void await(CountDownLatch latch) {
        try {
            if (!latch.await(20, TimeUnit.SECONDS)) {
                throw new BackendException("the other calls never came");
            }
        } catch (InterruptedException e) {
            throw new BackendException("interrupted", e);
        }
    }
}
