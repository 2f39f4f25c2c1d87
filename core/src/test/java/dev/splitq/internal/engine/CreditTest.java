package dev.splitq.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.Result;
import dev.splitq.internal.program.Scripted;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.model.Model;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CreditTest {
    private static final Capabilities SMALL = Capabilities.ofSize(8);

    private static Samples allOnes(Subproblem subproblem) {
        byte[] spins = new byte[subproblem.size()];
        Arrays.fill(spins, (byte) 1);
        return Samples.ofSpins(List.of(spins));
    }

    private static Samples shots(Subproblem subproblem) {
        SplittableRandom random = new SplittableRandom(subproblem.hints().seed());
        return Samples.ofValues(Stream.generate(() -> random.ints(subproblem.size(), 0, 2)
                        .mapToDouble(bit -> 2 * bit - 1)
                        .toArray())
                .limit(32)
                .toList());
    }

    private static Result solve(Function<Subproblem, Samples> script, Model model, int seed) {
        return new Scripted(SMALL, script)
                .solver()
                .seed(seed)
                .maxCalls(150)
                .build()
                .solve(model);
    }

    private static List<Model> models(int seed) {
        return List.of(
                SmallModels.oneHot(12, 4, 0.2, seed),
                SmallModels.cardinality(30, 8, 0.2, seed),
                SmallModels.assignment(6, seed),
                SmallModels.bits(40, 0.3, seed).build());
    }

    @Test
    void samplesThatIgnoreTheModelEarnNoMoreThanRandomShots() {
        for (int kind = 0; kind < 4; kind++) {
            double blind = 0;
            double random = 0;
            for (int seed = 0; seed < 6; seed++) {
                Model model = models(seed).get(kind);
                Result ones = solve(CreditTest::allOnes, model, seed);
                double earned = ones.credit().getOrDefault("scripted", 0.0);
                assertThat(earned <= 0 || ones.backends().get(0).improvements() > 0)
                        .isTrue();
                blind += earned;
                random += solve(CreditTest::shots, model, seed).credit().getOrDefault("scripted", 0.0);
            }
            assertThat(blind).as("kind %d", kind).isLessThanOrEqualTo(Math.max(0, random));
        }
    }

    @Test
    void thePartsAddUpFromAFeasiblePoint() {
        for (int seed = 0; seed < 40; seed++) {
            Model model = SmallModels.mixed(seed);
            Result result = new Scripted(Capabilities.ofSize(3), CreditTest::shots)
                    .solver()
                    .start(SmallModels.point(model, new SplittableRandom(seed)))
                    .rounds(3)
                    .build()
                    .solve(model);
            if (result.status().isFeasible()) {
                assertThat(SmallModels.points(model))
                        .as("seed %d", seed)
                        .anyMatch(x ->
                                model.isFeasible(x) && Math.abs(model.objective(x) - result.startObjective()) < 1e-9);
            } else {
                assertThat(result.credit()).isEmpty();
            }
        }
    }
}
