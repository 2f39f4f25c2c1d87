package dev.splitq.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.Splitq;
import dev.splitq.internal.dispatch.Rig;
import dev.splitq.internal.program.Scripted;
import dev.splitq.internal.run.Stopper;
import dev.splitq.internal.search.Neighbourhood.Demand;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Samples;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private static final Task TASK = new Task(1, 1, () -> () -> {});
    private static final int TURNS = 90;

    private record Fake(int number, boolean isExact) implements Neighbourhood {
        @Override
        public Demand demand() {
            return Demand.SHARE;
        }

        @Override
        public double nextWork() {
            return 1;
        }

        @Override
        public Task next(long seed) {
            return TASK;
        }

        @Override
        public double leastWeight() {
            return 4;
        }
    }

    private static Rig rig() {
        return new Rig(solver());
    }

    private static Splitq.Builder solver() {
        return new Scripted(Capabilities.ofSize(1), unused -> Samples.ofSpins(List.of())).solver();
    }

    private static Scheduler eightExactBesideOneOther(Rig rig) {
        return new Scheduler(
                rig.runOn(Model.builder().numbered(1, 0, VarType.BINARY).build()),
                IntStream.range(0, 9)
                        .<Neighbourhood>mapToObj(k -> new Fake(k, k < 8))
                        .toList());
    }

    private static int exactTurns(boolean exactGains) {
        try (Rig rig = rig()) {
            Scheduler scheduler = eightExactBesideOneOther(rig);
            int exact = 0;
            for (int turn = 0; turn < TURNS; turn++) {
                Neighbourhood chosen = scheduler.choose(Set.of(Demand.SHARE)).orElseThrow();
                scheduler.started(chosen, TASK);
                scheduler.finished(chosen, TASK, 1, exactGains && turn == 0);
                exact += chosen.isExact() ? 1 : 0;
            }
            return exact;
        }
    }

    @Test
    void exactNeighbourhoodsShareOneHalfUntilTheyLead() {
        assertThat(exactTurns(false)).isEqualTo(TURNS / 2);
        assertThat(exactTurns(true)).isGreaterThan(3 * TURNS / 4);
    }

    @Test
    void anExactCallThatIsUnderWayLeavesTheOtherCoreToTheRest() {
        try (Rig rig = rig()) {
            Scheduler scheduler = eightExactBesideOneOther(rig);
            scheduler.started(new Fake(0, true), TASK);
            assertThat(scheduler.choose(Set.of(Demand.SHARE))).contains(new Fake(8, false));
        }
    }

    @Test
    void aNeighbourhoodOnStandbyKeepsItsWeight() {
        assertThat(new Standby(new Fake(0, false), () -> true).leastWeight()).isEqualTo(4);
    }

    @Test
    void wrappingUpTakesAtMostATenthOfTheTimeLimit() {
        try (Rig rig = new Rig(solver().timeLimit(Duration.ofHours(100)))) {
            Stopper stopper = rig.runOn(Model.builder().build()).stopper();
            stopper.reserve(Duration.ofHours(2));
            assertThat(stopper.remaining()).isBetween(Duration.ofHours(97), Duration.ofHours(98));
            stopper.reserve(Duration.ofHours(50));
            assertThat(stopper.remaining()).isBetween(Duration.ofHours(89), Duration.ofHours(90));
        }
    }

    @Test
    void aHugeModelsTaskThatIgnoresTheTimeLimitIsLeftBehind() {
        Semaphore never = new Semaphore(0);
        try (Rig rig = new Rig(solver().timeLimit(Duration.ofMillis(1)))) {
            Flight flight = new Flight(rig.runOn(
                    Model.builder().numbered(100_000, 0, VarType.BINARY).build()));
            flight.launch(
                    new Fake(0, false),
                    new Task(1, 1, () -> {
                        never.acquireUninterruptibly();
                        return () -> {};
                    }),
                    true);
            assertThat(flight.next()).isEmpty();
            assertThat(flight.isEmpty()).isTrue();
        } finally {
            never.release();
        }
    }
}
