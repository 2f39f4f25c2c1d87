package dev.splitq.internal.space;

import dev.splitq.internal.partition.Regions;
import dev.splitq.internal.run.Pipeline;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Seeds;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Improves states of an Ising model that exceeds the budget. Each pass draws a new partition, and later blocks see earlier
 * answers. Where calls overlap, a block waits only for those that touch it.
 */
final class BlockPasses {
    /** The noise fades between these multiples of the coupling scale. */
    static final double HOT = 0.6;

    static final double COLD = 0.15;

    /** The last passes have no noise, so that a state ends in a minimum. */
    private static final int QUIET_PASSES = 2;

    /** The share of the time that is left over when the clock, and not the count of passes, ends the noise. */
    private static final double TIME_MARGIN = 0.03;

    private static final int[] NONE = {};

    private final Run run;
    private final Ising ising;
    private final int blockSize;

    BlockPasses(Run run, Ising ising, int blockSize) {
        this.run = run;
        this.ising = ising;
        this.blockSize = blockSize;
    }

    /** Returns the mean over spins of the root of their summed squared couplings, near which a spin glass orders. */
    static double couplingScale(Couplings couplings) {
        double total = 0;
        for (int i = 0; i < couplings.size(); i++) {
            double squares = 0;
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                squares += couplings.weight(k) * couplings.weight(k);
            }
            total += Math.sqrt(squares);
        }
        return total / Math.max(1, couplings.size());
    }

    /** Gives each state passes with fading noise. If the time limit would come first, the noise fades sooner. */
    List<Candidate<byte[]>> anneal(List<Candidate<byte[]>> starts, long passes, long seed) {
        long noisy = passes - QUIET_PASSES;
        if (!new Pipeline(run).isImmediate()) {
            return improve(starts, noisy, seed);
        }
        return run.workers()
                .map(
                        starts.size(),
                        k -> improve(List.of(starts.get(k)), noisy, Seeds.derive(seed, k))
                                .get(0));
    }

    /** Gives a state passes without noise, so that it cannot get worse. */
    Candidate<byte[]> descend(Candidate<byte[]> start, long seed) {
        return improve(List.of(start), 0, seed).get(0);
    }

    /** Returns into how many sets a typical partition falls, if no two blocks of a set may touch. */
    int colours() {
        return colour(partition(new SplittableRandom(0))).size();
    }

    private List<Candidate<byte[]>> improve(List<Candidate<byte[]>> starts, long noisy, long seed) {
        if (run.stopped()) {
            return starts;
        }
        SplittableRandom random = new SplittableRandom(seed);
        List<Descent> descents = starts.stream()
                .map(start -> new Descent(ising, start, random.nextLong()))
                .toList();
        Pipeline pipeline = new Pipeline(run);
        long[][] tickets = new long[descents.size()][pipeline.isImmediate() ? 0 : ising.size()];
        double scale = couplingScale(ising.couplings());
        double allowed = run.stopper().remaining().toNanos();
        double progress = 0;
        for (long done = 1; done <= noisy && progress < 1 && !run.stopped(); done++) {
            pass(descents, scale * (HOT + (COLD - HOT) * progress), random, pipeline, tickets);
            double clock = 1 - run.stopper().remaining().toNanos() / allowed;
            progress = Math.max((double) done / noisy, clock * (1 + TIME_MARGIN + (double) QUIET_PASSES / noisy));
        }
        for (int done = 0; done < QUIET_PASSES && !run.stopped(); done++) {
            pass(descents, 0, random, pipeline, tickets);
        }
        pipeline.drain();
        return descents.stream().map(Descent::candidate).toList();
    }

    /** Sends each block of each state. {@code tickets} says which call last took each spin of each state. */
    private void pass(
            List<Descent> descents, double temperature, SplittableRandom random, Pipeline pipeline, long[][] tickets) {
        List<int[]> blocks = partition(random);
        for (List<int[]> apart : pipeline.isImmediate() ? List.of(blocks) : colour(blocks)) {
            for (int d = 0; d < descents.size(); d++) {
                for (int b = 0; b < apart.size() && !run.stopped(); b++) {
                    send(descents.get(d), apart.get(b), temperature, pipeline, tickets[d]);
                }
            }
        }
    }

    private void send(Descent descent, int[] members, double temperature, Pipeline pipeline, long[] tickets) {
        Couplings couplings = ising.couplings();
        int[] tracked = pipeline.isImmediate() ? NONE : members;
        for (int spin : tracked) {
            pipeline.await(tickets[spin]);
            for (int k = couplings.start(spin); k < couplings.end(spin); k++) {
                pipeline.await(tickets[couplings.neighbour(k)]);
            }
        }
        Descent.Block block = descent.cut(members, temperature);
        long ticket = pipeline.send(block.subproblem(), answer -> descent.merge(block, answer));
        for (int spin : tracked) {
            tickets[spin] = ticket;
        }
    }

    private List<int[]> partition(SplittableRandom random) {
        int[] order = Regions.grow(ising.couplings(), blockSize, random);
        List<int[]> blocks = new ArrayList<>();
        for (int from = 0; from < order.length; from += blockSize) {
            blocks.add(Arrays.copyOfRange(order, from, Math.min(order.length, from + blockSize)));
        }
        return blocks;
    }

    /** Colours the blocks greedily, so that no two blocks of one colour are coupled. */
    private List<List<int[]>> colour(List<int[]> blocks) {
        Couplings couplings = ising.couplings();
        int[] colourOf = new int[ising.size()];
        Arrays.fill(colourOf, blocks.size());
        int[] barredFor = new int[blocks.size() + 1];
        List<List<int[]>> colours = new ArrayList<>();
        for (int b = 1; b <= blocks.size(); b++) {
            int[] block = blocks.get(b - 1);
            for (int spin : block) {
                for (int k = couplings.start(spin); k < couplings.end(spin); k++) {
                    barredFor[colourOf[couplings.neighbour(k)]] = b;
                }
            }
            int colour = 0;
            while (barredFor[colour] == b) {
                colour++;
            }
            if (colour == colours.size()) {
                colours.add(new ArrayList<>());
            }
            colours.get(colour).add(block);
            for (int spin : block) {
                colourOf[spin] = colour;
            }
        }
        return colours;
    }
}
