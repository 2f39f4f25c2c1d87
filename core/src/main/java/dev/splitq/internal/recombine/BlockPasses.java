package dev.splitq.internal.recombine;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Seeds;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Improves states of a model that exceeds the budget. Each pass draws a new partition, and later blocks see earlier
 * answers. With a local backend each state has a thread. With one that wants batches, all states move together, and
 * blocks that do not touch are sent at once.
 */
final class BlockPasses {
    /** The noise fades between these multiples of the coupling scale. */
    private static final double HOT = 0.6;

    private static final double COLD = 0.15;

    /** The last passes have no noise, so that a state ends in a minimum. */
    private static final int QUIET_PASSES = 2;

    private final Run run;
    private final Ising ising;
    private final int blockSize;
    private final double couplingScale;

    BlockPasses(Run run, Ising ising, int blockSize) {
        this.run = run;
        this.ising = ising;
        this.blockSize = blockSize;
        this.couplingScale = couplingScale(ising.couplings());
    }

    /** Returns the mean over spins of the root of their summed squared couplings, near which a spin glass orders. */
    private static double couplingScale(Couplings couplings) {
        double total = 0;
        for (int i = 0; i < couplings.size(); i++) {
            double squares = 0;
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                squares += couplings.weight(k) * couplings.weight(k);
            }
            total += Math.sqrt(squares);
        }
        return total / couplings.size();
    }

    /** Gives each state passes with fading noise. If the time limit would come first, the noise fades sooner. */
    List<Member> anneal(List<Member> starts, long passes, long seed) {
        return improve(starts, passes - QUIET_PASSES, Math.min(passes, QUIET_PASSES), seed);
    }

    /** Gives a state passes without noise, so that it cannot get worse. */
    Member descend(Member start, long passes, long seed) {
        return improve(List.of(start), 0, passes, seed).get(0);
    }

    private List<Member> improve(List<Member> starts, long noisy, long quiet, long seed) {
        int together = run.sampler().appetite() > 1 ? starts.size() : 1;
        return run
                .workers()
                .map(
                        starts.size() / together,
                        g -> improveTogether(
                                starts.subList(g * together, (g + 1) * together), noisy, quiet, Seeds.derive(seed, g)))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Member> improveTogether(List<Member> starts, long noisy, long quiet, long seed) {
        if (run.stopped()) {
            return starts;
        }
        SplittableRandom random = new SplittableRandom(seed);
        List<Descent> descents = new ArrayList<>();
        starts.forEach(start -> descents.add(new Descent(ising, start, random.nextLong())));
        double allowed = run.stopper().remaining().toNanos();
        double progress = 0;
        for (long done = 1; done <= noisy && progress < 1 && !run.stopped(); done++) {
            pass(descents, couplingScale * (HOT + (COLD - HOT) * progress), random);
            double clock = (1 - run.stopper().remaining().toNanos() / allowed) * (1.03 + (double) quiet / noisy);
            progress = Math.max((double) done / noisy, clock);
        }
        for (long done = 0; done < quiet && !run.stopped(); done++) {
            pass(descents, 0, random);
        }
        return descents.stream().map(Descent::member).toList();
    }

    private void pass(List<Descent> descents, double temperature, SplittableRandom random) {
        int[] order = Regions.grow(ising.couplings(), blockSize, random);
        List<int[]> blocks = new ArrayList<>();
        for (int from = 0; from < order.length; from += blockSize) {
            blocks.add(Arrays.copyOfRange(order, from, Math.min(order.length, from + blockSize)));
        }
        if (run.sampler().appetite() > 1) {
            waves(blocks).forEach(wave -> solveWave(descents, wave, temperature));
            return;
        }
        Descent only = descents.get(0);
        for (int[] members : blocks) {
            Descent.Block block = only.cut(members, temperature);
            Answer answer = run.sampler().solve(block.subproblem());
            if (answer.isEmpty() && run.stopped()) {
                return;
            }
            only.merge(block, answer);
        }
    }

    /** Colours the blocks greedily, so that no two blocks of a wave are coupled. */
    private List<List<int[]>> waves(List<int[]> blocks) {
        Couplings couplings = ising.couplings();
        int[] waveOf = new int[ising.size()];
        Arrays.fill(waveOf, blocks.size());
        int[] barredFor = new int[blocks.size() + 1];
        List<List<int[]>> waves = new ArrayList<>();
        for (int b = 1; b <= blocks.size(); b++) {
            int[] block = blocks.get(b - 1);
            for (int spin : block) {
                for (int k = couplings.start(spin); k < couplings.end(spin); k++) {
                    barredFor[waveOf[couplings.neighbour(k)]] = b;
                }
            }
            int wave = 0;
            while (barredFor[wave] == b) {
                wave++;
            }
            if (wave == waves.size()) {
                waves.add(new ArrayList<>());
            }
            waves.get(wave).add(block);
            for (int spin : block) {
                waveOf[spin] = wave;
            }
        }
        return waves;
    }

    private void solveWave(List<Descent> descents, List<int[]> wave, double temperature) {
        if (run.stopped()) {
            return;
        }
        List<Descent.Block> blocks = new ArrayList<>();
        descents.forEach(descent -> wave.forEach(members -> blocks.add(descent.cut(members, temperature))));
        List<Answer> answers = run.sampler()
                .solveAll(blocks.stream().map(Descent.Block::subproblem).toList());
        for (int k = 0; k < blocks.size(); k++) {
            descents.get(k / wave.size()).merge(blocks.get(k), answers.get(k));
        }
    }
}
