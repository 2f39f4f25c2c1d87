package dev.splitq.benchmarks;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Draws simple 3-regular graphs uniformly, by pairing half-edges until no loop or repeat is left. */
final class RegularGraphs {
    private static final int DEGREE = 3;

    private RegularGraphs() {}

    /** Returns a maximum cut problem on an even number of nodes, with weights uniform between 0 and 1. */
    static Ising weightedCut(int nodes, long seed) {
        Random random = new Random(seed);
        List<Integer> ends = new ArrayList<>(
                IntStream.range(0, DEGREE * nodes).mapToObj(end -> end / DEGREE).toList());
        Couplings couplings;
        do {
            Collections.shuffle(ends, random);
            Couplings.Builder builder = Couplings.builder();
            for (int k = 0; k < ends.size(); k += 2) {
                if (!ends.get(k).equals(ends.get(k + 1))) {
                    builder.add(ends.get(k), ends.get(k + 1), random.nextDouble());
                }
            }
            couplings = builder.build(nodes);
        } while (2 * couplings.pairCount() < ends.size());
        return new Ising(new double[nodes], couplings, 0);
    }
}
