package dev.splitq.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeaningTest {
    /** A device that finds the minimum, and then flips each bit of each shot by chance. */
    private static Function<Subproblem, Samples> device(double flips, int shots, boolean backwards, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return subproblem -> {
            byte[] best = new byte[subproblem.size()];
            for (int i = 0; i < best.length; i++) {
                best[i] = (byte) (subproblem.ising().localField(i, new byte[best.length]) > 0 ? -1 : 1);
            }
            byte[] row = backwards ? Devices.reversed(best) : best;
            return Samples.ofSpins(Stream.generate(() -> Devices.flipped(row, flips, random))
                    .limit(shots)
                    .toList());
        };
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 1", "5, 0.3, 1", "12, 0.42, 1", "12, 0.48, 100"})
    void aNoisyDevicePasses(int size, double flips, int shots) {
        for (long seed = 1; seed <= 20; seed++) {
            var device = device(flips, shots, false, -seed);
            assertThatCode(() -> Leaning.require(size, device)).doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "12, 0.5, 1, false, random bits",
        "4, 0.5, 100, false, random bits",
        "12, 0, 1, true, bit order is reversed",
        "3, 0, 1, true, bit order is reversed",
        "12, 0.3, 10, true, bit order is reversed",
        "12, 1, 1, true, bit order is reversed",
        "12, 1, 1, false, a sign is wrong"
    })
    void aMistakeIsNamed(int size, double flips, int shots, boolean backwards, String mistake) {
        for (long seed = 1; seed <= 20; seed++) {
            var device = device(flips, shots, backwards, -seed);
            assertThatThrownBy(() -> Leaning.require(size, device)).hasMessageContaining(mistake);
        }
    }
}
