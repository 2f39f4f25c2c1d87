package dev.splitq.classical.internal.exact;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.spi.Samples;
import java.util.List;

/** Depth-first branch and bound over binary and bounded integer variables, with propagation through the hard rows. */
public final class BranchAndBound {
    /** The most bits in a box that is searched. It bounds the depth of the recursion. */
    public static final int MAX_BITS = 1024;

    /**
     * The multipliers price the rows' tolerance too, which leaves a tight bound just under the objective. When every
     * objective is a whole number, any gap under 1 is closed.
     */
    private static final double WHOLE_GAP = 0.999;

    /** With terms that add up to more than this, rounding could pass what is left of that gap. */
    private static final double LARGEST_WHOLE_OBJECTIVE = 1e11;

    private final Program program;
    private final Model model;
    private final Meter meter;
    private final RelaxedBound bound;
    private final long nodeWork;
    private final boolean wholeObjective;
    private double[] best;
    private double bestObjective = Double.POSITIVE_INFINITY;
    private double workLimit;

    /** Prepares a search that must beat the best of some points, which need not be feasible. */
    public BranchAndBound(Program program, List<double[]> known, Meter meter) {
        this.program = program;
        this.meter = meter;
        model = program.model;
        bound = new RelaxedBound(program);
        nodeWork = program.size
                + program.couplings.pairCount()
                + 4L * (program.rowEntries.length + program.products.partners.length)
                + 1;
        wholeObjective = hasWholeObjective(program);
        best = known.get(known.size() - 1);
        known.forEach(this::offer);
    }

    /** Returns how many bits the search would have to decide, which is 0 if propagation finds no feasible point. */
    public static double bits(Program program) {
        Box box = Box.of(program.model);
        return box.tighten(program) ? box.bits() : 0;
    }

    /** Returns the best point with a proof, or without one when the work or the time runs out. */
    public Samples solve(double work) {
        workLimit = meter.work() + work;
        boolean finished = bits(program) <= MAX_BITS && explore(Box.of(model));
        Samples.Proof proof = Double.isFinite(bestObjective) ? Samples.Proof.OPTIMAL : Samples.Proof.INFEASIBLE;
        return Samples.ofValues(List.of(best)).withProof(finished ? proof : Samples.Proof.NONE);
    }

    /** Returns whether the box was searched to the end. The box is used up. */
    private boolean explore(Box box) {
        while (box.tighten(program) && bound.of(box) < cutoff()) {
            int variable = bound.branchingVariable(box);
            if (variable < 0) {
                offer(box.lower);
                return true;
            }
            meter.add(2 * nodeWork);
            if (meter.work() > workLimit || meter.expired()) {
                return false;
            }
            Box first = box.copy();
            boolean highFirst = bound.prefersHigh(variable);
            double middle = Math.floor((box.lower[variable] + box.upper[variable]) / 2);
            (highFirst ? first : box).lower[variable] = middle + 1;
            (highFirst ? box : first).upper[variable] = middle;
            if (!explore(first)) {
                return false;
            }
        }
        return true;
    }

    private double cutoff() {
        return Double.isFinite(bestObjective) ? bestObjective - (wholeObjective ? WHOLE_GAP : 0) : bestObjective;
    }

    private void offer(double[] values) {
        if (model.isFeasible(values)) {
            double objective = model.objective(values) - model.offset();
            if (objective <= bestObjective) {
                bestObjective = objective;
                best = values;
            }
        }
    }

    private static boolean hasWholeObjective(Program program) {
        Model model = program.model;
        boolean whole = model.constraints().stream().allMatch(Constraint::isHard);
        double magnitude = 0;
        for (int i = 0; i < model.size(); i++) {
            double reach = Math.max(-program.lower[i], program.upper[i]);
            whole &= model.linear(i) % 1 == 0 && model.square(i) % 1 == 0;
            magnitude += reach * (Math.abs(model.linear(i)) + reach * Math.abs(model.square(i)));
            for (int k = program.couplings.start(i); k < program.couplings.end(i); k++) {
                whole &= program.couplings.weight(k) % 1 == 0;
                magnitude += reach * reach * Math.abs(program.couplings.weight(k));
            }
        }
        return whole && magnitude + Math.abs(model.offset()) < LARGEST_WHOLE_OBJECTIVE;
    }
}
