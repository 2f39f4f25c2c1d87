package dev.splitq.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NameIndexTest {
    /** With a NUL, the last ASCII character, and two whose low bits are those of others. */
    private static final String ALPHABET = "\0\177a1\u00e1\u0131";

    @Test
    void agreesWithAHashMapOnNamesThatDifferLittle() {
        SplittableRandom random = new SplittableRandom(1);
        NameIndex index = new NameIndex();
        Map<String, Integer> truth = new HashMap<>();
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder letters = new StringBuilder();
            for (int left = random.nextInt(12); left > 0; left--) {
                letters.append(ALPHABET.charAt(trial % 2 == 0 ? random.nextInt(1, 4) : random.nextInt(6)));
            }
            String name = letters.toString();
            assertThat(index.get(name)).isEqualTo(truth.getOrDefault(name, -1));
            if (truth.putIfAbsent(name, trial) == null) {
                index.add(name, trial);
            }
        }
        NameIndex copy = index.copy();
        index.add("later", 1);
        assertThat(copy.get("later")).isEqualTo(-1);
        assertThat(truth).allSatisfy((name, value) -> assertThat(copy.get(name)).isEqualTo(value));
    }
}
