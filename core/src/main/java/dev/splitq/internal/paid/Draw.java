package dev.splitq.internal.paid;

import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.partition.Cover;
import dev.splitq.internal.run.PaidBackend;
import dev.splitq.internal.run.Sampler;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.space.Walk;
import dev.splitq.model.Ising;
import dev.splitq.spi.Packing;
import java.util.ArrayList;
import java.util.List;

/**
 * One pass of blocks as a paid backend would take them, for a plan.
 *
 * @param jobs how many jobs the pass fills, which is less than one if a job has room for several passes
 */
public record Draw(List<int[]> blocks, double jobs) {
    /** Asks the backend what fits, and sends it nothing. */
    public static Draw of(Ising ising, Settings settings, Sampler sampler) {
        PaidBackend backend = sampler.paid().orElseThrow();
        int limit = Budget.paidBlockSize(ising.size(), settings, sampler);
        Cover cover = Walk.cover(ising, limit, backend.packs(), settings.seed());
        List<int[]> pass = new ArrayList<>();
        cover.restart();
        long variables = 0;
        int jobs = 0;
        for (; variables < ising.size(); jobs++) {
            Packing job = backend.newPacking();
            for (int taken = 0, refusals = 0; taken < sampler.batchSize() && refusals < Walks.REFUSALS; ) {
                if (cover.waiting() == 0) {
                    cover.restart();
                }
                int[] block = cover.take(job);
                if (block.length > 0 && variables < ising.size()) {
                    pass.add(block);
                }
                variables += block.length;
                taken += block.length > 0 ? 1 : 0;
                refusals += block.length > 0 ? 0 : 1;
            }
        }
        return new Draw(pass, (double) jobs * ising.size() / Math.max(1, variables));
    }
}
