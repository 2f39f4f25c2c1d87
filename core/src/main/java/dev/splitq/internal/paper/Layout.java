package dev.splitq.internal.paper;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.run.Sampler;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.subproblem.Block;
import dev.splitq.internal.subproblem.Penalties;
import dev.splitq.internal.subproblem.Substitution.RowRule;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The one partition of a run under the paper's method, and what its blocks are asked to keep. */
public final class Layout {
    /** A penalty couples all its row's variables, so a large enough budget would take quadratic memory. */
    private static final long MOST_PENALTY_PAIRS = 1_000_000;

    private final Sampler sampler;
    private final int limit;
    private final List<int[]> blocks;
    private final Optional<Shares> shares;

    private Layout(Sampler sampler, int limit, List<int[]> blocks, Optional<Shares> shares) {
        this.sampler = sampler;
        this.limit = limit;
        this.blocks = blocks;
        this.shares = shares;
    }

    /**
     * Partitions a program into the parts that the user asked for, or else the fewest that fit the budget. The slack
     * that a block needs is known only once it is cut, so blocks are made smaller until there is room for it.
     *
     * @throws InvalidInputException if the user's parts do not fit
     */
    public static Layout fit(Point start, Settings settings, Sampler sampler, Deadline deadline) {
        Program program = start.program;
        int limit = Budget.limit(settings, sampler);
        int[] qubits = IntStream.range(0, program.size)
                .map(i -> sampler.has(Feature.INTEGERS) ? 1 : Block.qubits(program, i, Block.window(limit)))
                .toArray();
        int total = Arrays.stream(qubits).sum();
        int wanted = settings.tactics().parts().orElse(0);
        for (int capacity = limit; ; ) {
            int atomLimit = wanted > 0 ? Math.min(capacity, Budget.ceilDiv(total, wanted)) : capacity;
            Atoms atoms = new Atoms(program, qubits, atomLimit);
            int fewest = atoms.fewestBlocks(capacity);
            if (wanted > 0 && fewest > wanted) {
                throw Budget.tooFewParts(wanted, limit, fewest);
            }
            List<int[]> clusters = atoms.partition(Math.max(wanted, fewest), capacity, settings.seed(), deadline);
            if (wanted > 0 && clusters.size() > wanted) {
                throw Budget.tooFewParts(wanted, limit, clusters.size());
            }
            List<int[]> blocks = separateReals(start, clusters, sampler);
            Layout layout = new Layout(sampler, limit, blocks, Shares.of(program, blocks));
            int fitting = deadline.expired() ? capacity : layout.capacityThatFits(start, qubits, capacity);
            if (fitting == capacity) {
                return layout;
            }
            capacity = fitting;
        }
    }

    public int parts() {
        return blocks.size();
    }

    /** Returns whether the blocks' hard rows are independent of each other, as they are under the paper's schemes. */
    boolean independent() {
        return shares.isPresent();
    }

    /** Returns the same blocks, each to get what the others leave of a row. */
    Layout withoutShares() {
        return new Layout(sampler, limit, blocks, Optional.empty());
    }

    /** Returns a block, with the others' values folded into its linear terms as the paper's local fields. */
    public Block cut(Point point, int block, SplittableRandom random) {
        return uncapped(point, block, random).squeezed(limit);
    }

    private Block uncapped(Point point, int block, SplittableRandom random) {
        int[] members = blocks.get(block);
        RowRule rule = shares.map(known -> known.ruleFor(block)).orElseGet(() -> Block.remainders(point, members));
        Block plain = Block.of(point, members, rule);
        boolean asItIs = plain.model().isIsing()
                || Arrays.stream(members).anyMatch(point.program::isReal)
                || accepts(sampler, plain);
        return asItIs ? plain : Block.encoded(point, members, rule, Block.window(limit), random);
    }

    /** Returns the capacity if every block fits and is taken, and otherwise a smaller one to try. */
    private int capacityThatFits(Point start, int[] qubits, int capacity) {
        int fitting = capacity;
        for (int k = 0; k < parts(); k++) {
            int[] members = blocks.get(k);
            if (members.length > 1 && !start.program.isReal(members[0])) {
                Block block = uncapped(start, k, new SplittableRandom(k));
                long load = Math.min(
                        capacity, Arrays.stream(members).map(i -> qubits[i]).sum());
                if (block.qubits() > limit) {
                    fitting = (int) Math.min(
                            fitting, load - Math.max(1, load * (block.qubits() - limit) / block.qubits()));
                } else if (block.penaltyPairs() > MOST_PENALTY_PAIRS) {
                    fitting = (int) Math.min(fitting, load / 2);
                } else if (fitting == capacity && !accepts(sampler, block)) {
                    fitting = (int) (load * 4 / 5);
                }
            }
        }
        return Math.max(1, fitting);
    }

    /** Real variables cannot be encoded, so where no backend takes a mixed block they get one of their own. */
    private static List<int[]> separateReals(Point start, List<int[]> clusters, Sampler sampler) {
        List<int[]> blocks = new ArrayList<>();
        for (int[] cluster : clusters) {
            int[] reals = Arrays.stream(cluster).filter(start.program::isReal).toArray();
            if (reals.length == 0
                    || reals.length == cluster.length
                    || accepts(sampler, Block.of(start, cluster, Block.remainders(start, cluster)))) {
                blocks.add(cluster);
            } else {
                blocks.add(Arrays.stream(cluster)
                        .filter(i -> !start.program.isReal(i))
                        .toArray());
                blocks.add(reals);
            }
        }
        return blocks;
    }

    private static boolean accepts(Sampler sampler, Block block) {
        return sampler.accepts(block.subproblem(Hints.ofSeed(0), new Penalties()));
    }
}
