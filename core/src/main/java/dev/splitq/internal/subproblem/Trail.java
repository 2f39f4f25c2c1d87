package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Repair;
import dev.splitq.internal.evaluator.Sweep;
import dev.splitq.internal.run.Credit;
import dev.splitq.spi.Deadline;
import java.util.SplittableRandom;

/**
 * A changing point, with the account of who changed it. Not thread-safe.
 *
 * <p>The objective of an infeasible point can be anything, so the account opens at the first feasible one.
 */
public final class Trail {
    private final Point point;
    private Credit credit;
    private double bookedObjective;
    private boolean bookedFeasible;

    /** Goes on from a point that earlier work with the given credit has led to. */
    public Trail(Point point, Credit credit) {
        this.point = point;
        this.credit = credit;
        this.bookedObjective = point.objective();
        this.bookedFeasible = point.isFeasible();
    }

    public Point point() {
        return point;
    }

    public Credit credit() {
        return credit;
    }

    /** Credits a source with the change in the objective since the last booking. */
    public void book(String source) {
        if (!point.isFeasible()) {
            credit = Credit.NONE;
        } else {
            credit =
                    bookedFeasible ? credit.plus(source, bookedObjective - point.objective()) : Credit.openedBy(source);
        }
        bookedObjective = point.objective();
        bookedFeasible = point.isFeasible();
    }

    /** Runs {@link Repair}, and books it. */
    public void repair(int patience, SplittableRandom random, Deadline deadline) {
        Repair.run(point, patience, random, deadline);
        book(Credit.REPAIR);
    }

    /** Makes and books one pass of the {@link Sweep}, and returns whether it gained anything. */
    public boolean sweep() {
        boolean gained = Sweep.pass(point);
        book(Credit.SWEEP);
        return gained;
    }
}
