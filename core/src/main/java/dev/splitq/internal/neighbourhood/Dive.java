package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.run.Partner;
import dev.splitq.internal.search.ExactSearch;
import dev.splitq.internal.search.FixingRule;
import dev.splitq.internal.space.Fixing;
import dev.splitq.internal.space.Relaxation;
import dev.splitq.internal.space.Restriction;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Fractional diving: holds the decisions that the relaxation has most nearly raised, and solves it again, until few enough
 * are left for the partner. It reaches good solutions under rows so tight that no small change of a solution keeps them.
 */
public final class Dive implements FixingRule {
    private static final int FIRST_SIZE = 300;

    /** The relaxations have only this many decisions for each row, those of the least reduced costs. */
    private static final int DECISIONS_PER_ROW = 5;

    /** One step holds at most this share of the raised decisions, and moves them by at most this much in all. */
    private static final double STEP_SHARE = 0.3;

    private static final double STEP_DISTANCE = 1;

    /** Distances are blurred by up to this, so that no two dives are the same. */
    private static final double BLUR = 0.15;

    private static final int EARLY_DIVES = 4;
    private static final int MOST_STEPS = 40;
    private static final int EFFORT_PER_ROW = 10;
    private static final double RAISED = 1e-3;

    private final ExactSearch search;
    private final Partner partner;

    /** Takes the partner that solves the relaxations. */
    public Dive(ExactSearch search, Partner partner) {
        this.search = search;
        this.partner = partner;
    }

    @Override
    public boolean isReady() {
        return search.relaxation().isPresent() && search.program().size > FIRST_SIZE;
    }

    /** The others refine a solution, so while the best is far from the bound, a few dives go before them. */
    @Override
    public boolean isUrgent(int turns) {
        return turns < EARLY_DIVES && !search.prospects().isGapClose();
    }

    @Override
    public int firstSize() {
        return FIRST_SIZE;
    }

    @Override
    public double work() {
        return search.work(2.0 * search.program().rows.length, 1);
    }

    @Override
    public void choose(Fixing fixing, Turn turn) {
        Relaxation root = turn.relaxation().orElseThrow();
        int width = Math.max(2 * turn.size(), DECISIONS_PER_ROW * search.program().rows.length);
        fixing.centreOn(root.rounded());
        fixing.holdAllBut(fixing.least(width, root::penalty));
        Optional<Relaxation> solved = Optional.of(root);
        Relaxation last = root;
        for (int step = 0; step < MOST_STEPS && solved.isPresent(); step++) {
            last = solved.get();
            if (!descend(fixing, last, turn.random()) || fixing.undecided().length <= turn.size()) {
                break;
            }
            solved = fixing.restriction().flatMap(restriction -> relax(restriction, turn.random()));
        }
        if (solved.isEmpty()) {
            fixing.undoLastHolding();
        }
        fixing.centreOn(last.rounded());
        fixing.holdAllBut(fixing.least(turn.size(), last::penalty));
    }

    /** Holds the next few decisions, and returns whether there were any that could be. */
    private boolean descend(Fixing fixing, Relaxation relaxation, SplittableRandom random) {
        Program program = search.program();
        double[] distances = new double[program.size];
        int[] raised = Arrays.stream(fixing.undecided())
                .filter(i -> relaxation.value(i) > program.lower[i] + RAISED)
                .toArray();
        for (int i : raised) {
            distances[i] = Math.abs(target(relaxation, i) - relaxation.value(i)) + BLUR * random.nextDouble();
        }
        int[] nearest = Arrays.stream(raised)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        int count = 0;
        for (double moved = 0; count < STEP_SHARE * nearest.length; count++) {
            moved += Math.abs(target(relaxation, nearest[count]) - relaxation.value(nearest[count]));
            if (count > 0 && moved > STEP_DISTANCE) {
                break;
            }
        }
        while (count > 0 && !fixing.tryHolding(Arrays.copyOf(nearest, count), i -> target(relaxation, i))) {
            count /= 2;
        }
        return count > 0;
    }

    private double target(Relaxation relaxation, int variable) {
        return Math.max(search.program().lower[variable] + 1, Math.rint(relaxation.value(variable)));
    }

    private Optional<Relaxation> relax(Restriction restriction, SplittableRandom random) {
        long effort = (long) EFFORT_PER_ROW * search.program().rows.length;
        return restriction.relax(partner, search.run().hints(random.nextLong()).withEffort(effort));
    }
}
