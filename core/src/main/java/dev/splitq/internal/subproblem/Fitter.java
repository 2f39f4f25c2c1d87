package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.run.Sampler;
import dev.splitq.internal.subproblem.Substitution.RowRule;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Cuts a block down until a backend takes it within the budget: as it is if possible, and otherwise encoded. */
public final class Fitter {
    /** A block and the form in which it is sent. */
    public record Fitted(Block block, Subproblem subproblem) {}

    private final Sampler sampler;
    private final Penalties penalties;
    private final SplittableRandom random;
    private final int budget;
    private int size;

    public Fitter(Sampler sampler, int budget, Penalties penalties, SplittableRandom random) {
        this.sampler = sampler;
        this.budget = budget;
        this.penalties = penalties;
        this.random = random;
        this.size = budget;
    }

    /** Cuts the next block of a pass. */
    public Fitted next(Point point, Blocks blocks, Hints hints) {
        Fitted fitted = fit(point, blocks.draw(size), hints);
        blocks.cover(fitted.block().members());
        return fitted;
    }

    private Fitted fit(Point point, int[] drawn, Hints hints) {
        Program program = point.program;
        RowRule rule = Block.remainders(point, drawn);
        int[] members = drawn;
        size = (int) Math.min(budget, size + 1L + size / 16);
        while (true) {
            boolean realFirst = program.isReal(members[0]);
            int[] alike = Arrays.stream(members)
                    .filter(i -> program.isReal(i) == realFirst)
                    .toArray();
            boolean mixed = alike.length < members.length;
            boolean allReal = realFirst && !mixed;
            if (allReal || sampler.has(Feature.CONSTRAINTS) || sampler.has(Feature.INTEGERS) || mixed) {
                Block block = Block.of(point, members, rule);
                block = allReal || sampler.has(Feature.QUADRATIC_CONSTRAINTS) ? block : block.linearised();
                Subproblem subproblem = block.subproblem(hints, penalties);
                // Real variables cannot be encoded. The sampler finds them a backend, and says so.
                if (allReal || sampler.accepts(subproblem)) {
                    return new Fitted(block, subproblem);
                }
            }
            if (mixed) {
                members = alike;
                continue;
            }
            Block block = Block.encoded(point, members, rule, Block.window(budget), random);
            double excess = Math.max(
                    (double) block.qubits() / budget, block.penaltyPairs() / (penalties.density() * block.qubits()));
            if (excess <= 1 || members.length == 1) {
                block = block.squeezed(budget);
                Subproblem subproblem = block.subproblem(hints, penalties);
                if (members.length == 1 || sampler.accepts(subproblem)) {
                    return new Fitted(block, subproblem);
                }
                excess = 1.25;
            }
            members = Arrays.copyOf(members, Math.max(1, (int) (members.length / Math.min(2, excess))));
            size = members.length;
        }
    }
}
