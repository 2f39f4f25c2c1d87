package dev.splitq.classical.internal.real;

import dev.splitq.classical.internal.local.ChainAnnealer;
import dev.splitq.classical.internal.program.Rewrites;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Improves a model that is too large for dense tableaus. Annealing finds a feasible point, and then windows of variables
 * that share rows are solved one after another with the rest held.
 */
final class Windows {
    private static final int SIZE = 400;

    private final Program program;
    private final SplittableRandom random;
    private final Meter meter;
    private final IndexSet members;
    private final IndexSet rows;

    Windows(Model model, SplittableRandom random, Meter meter) {
        this.random = random;
        this.meter = meter;
        program = Program.of(model);
        members = new IndexSet(program.size);
        rows = new IndexSet(program.rows.length);
    }

    double[] improve(double[] start, double passes) {
        double[] values = start.clone();
        if (!program.model.isFeasible(values) || program.size <= SIZE) {
            List<double[]> annealed = new ChainAnnealer(program.tightened(), start, random, meter).run(passes / 4, 1);
            values = annealed.get(annealed.size() - 1);
        }
        IndexSet waiting = new IndexSet(program.size);
        for (int i = 0; i < program.size && program.size > SIZE; i++) {
            waiting.add(i);
        }
        while (!waiting.isEmpty() && !meter.expired()) {
            grow(waiting);
            solveWindow(values, passes / 2);
        }
        return values;
    }

    /** Grows a window breadth first from variables that no window has had yet. */
    private void grow(IndexSet waiting) {
        members.clear();
        rows.clear();
        for (int next = 0; next < members.size() || (next < SIZE && !waiting.isEmpty()); next++) {
            if (next == members.size()) {
                members.add(waiting.get(random.nextInt(waiting.size())));
            }
            int variable = members.get(next);
            waiting.remove(variable);
            for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1]; e++) {
                enter(program.entryRow[e]);
            }
        }
    }

    /** A long row gives only a random few of its variables, so that it leaves room for their other rows. */
    private void enter(int index) {
        if (!rows.contains(index)) {
            rows.add(index);
            Constraint row = program.rows[index];
            int first = random.nextInt(row.size());
            for (int k = 0; k < Math.min(row.size(), SIZE / 16) && members.size() < SIZE; k++) {
                members.add(row.variable((first + k) % row.size()));
            }
        }
    }

    private void solveWindow(double[] values, double passes) {
        Constraint[] touched = new Constraint[rows.size()];
        Arrays.setAll(touched, k -> program.rows[rows.get(k)]);
        Model window = Rewrites.restricted(program.model, members, List.of(touched), values);
        double[] before = new double[members.size()];
        Arrays.setAll(before, k -> values[members.get(k)]);
        double[] after = RealSolver.solve(window, before, passes, random, meter).values(0);
        if (window.isFeasible(after)
                && (!window.isFeasible(before) || window.objective(after) <= window.objective(before))) {
            for (int k = 0; k < after.length; k++) {
                values[members.get(k)] = after[k];
            }
        }
    }
}
