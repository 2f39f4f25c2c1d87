package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Task;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Completion;
import dev.splitq.internal.subproblem.Blocks;
import dev.splitq.internal.subproblem.Substitution;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the next best solutions, ties included, by Lawler's partition (1972). When a solution is listed, the rest of its box
 * is split into one box for each variable that may be the first to differ, and the backend solves each. It works on the
 * user's own variables, so presolve hides no tie.
 *
 * <p>A small model is partitioned whole, which is exact if the backend is. In a large one, regions around the pool's
 * solutions take turns until they bring nothing new. K solutions of a region of n variables cost at most 2 K n calls.
 */
public final class Alternatives implements Neighbourhood {
    private static final int LARGEST_WHOLE = 64;
    private static final int MOST_WHOLE_TERMS = 50_000;
    private static final int REGION = 24;

    /** Regions in a row that may bring nothing. */
    private static final int PATIENCE = 8;

    private static final double LEAST_WEIGHT = 2;

    /** The best point of a box, with its cost in the region's model. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Node(double[] lower, double[] upper, Candidate<double[]> best) {}

    private final Run run;
    private final Program program;
    private final int[] free;
    private final boolean small;
    private boolean whole;
    private double seenCost = Double.NaN;
    private int fruitless;
    private int turns;
    private boolean busy;

    public Alternatives(Run run) {
        Model model = run.model();
        this.run = run;
        this.program = Program.of(model);
        this.free = IntStream.range(0, model.size())
                .filter(i -> model.lower(i) < model.upper(i))
                .toArray();
        long discrete = Arrays.stream(free).filter(i -> !program.isReal(i)).count();
        this.small = discrete
                <= Math.min(LARGEST_WHOLE, Math.max(REGION, run.sampler().blockSize()));
    }

    @Override
    public Demand demand() {
        Pool.Entry best = run.pool().best();
        boolean open = best.score().cost() != seenCost || fruitless < (whole ? 1 : PATIENCE);
        return best.feasible() && open && !busy ? Demand.OWED : Demand.NONE;
    }

    @Override
    public double nextWork() {
        return (double) REGION * run.settings().request().solutions() * (double) program.terms();
    }

    @Override
    public double leastWeight() {
        return LEAST_WEIGHT;
    }

    @Override
    public Task next(long seed) {
        List<Pool.Entry> known = run.pool().solutions();
        if (known.get(0).score().cost() != seenCost) {
            seenCost = known.get(0).score().cost();
            fruitless = 0;
            turns = 0;
            whole = small || hasFewChoices(known.get(0).values());
        }
        SplittableRandom random = new SplittableRandom(seed);
        Pool.Entry centre = known.get(turns++ % 2 == 0 ? 0 : random.nextInt(known.size()));
        double allowance = run.pool().cutoff() - centre.score().cost();
        busy = true;
        return new Task(nextWork(), 1, () -> {
            List<Pool.Entry> found = around(centre, allowance, random);
            return () -> {
                found.forEach(run.pool()::offer);
                fruitless = small || run.pool().solutions().equals(known) ? fruitless + 1 : 0;
                busy = false;
            };
        });
    }

    /** Returns whether a few set bits decide a solution, as in a permutation, and the backend can solve each box quickly. */
    private boolean hasFewChoices(double[] values) {
        int[] chosen =
                Arrays.stream(free).filter(i -> values[i] > program.lower[i]).toArray();
        if (chosen.length > LARGEST_WHOLE
                || program.terms() > MOST_WHOLE_TERMS
                || free.length > run.sampler().blockSize()) {
            return false;
        }
        double[] lower = program.lower.clone();
        double[] upper = program.upper.clone();
        for (int i : chosen) {
            lower[i] = values[i];
            upper[i] = values[i];
        }
        return isDecided(program, lower, upper);
    }

    /** Returns whether the rows leave at most one point within some bounds. */
    private static boolean isDecided(Program program, double[] lower, double[] upper) {
        Box box = Box.of(program.model.withBounds(lower, upper));
        return !box.tighten(program) || box.bits() == 0;
    }

    private List<Pool.Entry> around(Pool.Entry centre, double allowance, SplittableRandom random) {
        int[] members = whole ? free : new Blocks(new Point(program, centre.values()), random).draw(REGION);
        Substitution region = new Substitution(program, members.length);
        for (int i : members) {
            region.map(i, region.declare(program.model.type(i), program.lower[i], program.upper[i]), 0, 1);
        }
        Model model = region.apply(centre.values());
        double[] start = region.project(centre.values());
        List<Pool.Entry> found = new ArrayList<>();
        // Real and auxiliary variables follow the others, and tell no two solutions apart.
        int[] choices = IntStream.range(0, members.length)
                .filter(y -> !program.isReal(members[y]) && members[y] < program.model.ownSize())
                .toArray();
        for (Candidate<double[]> next : list(
                model,
                choices,
                Candidate.feasible(start, model.objective(start), centre.credit()),
                allowance,
                random)) {
            found.add(run.pool().judge(region.lift(centre.values(), next.values()), next.credit()));
        }
        if (!whole && program.model.isIsing()) {
            // No region holds the mirror image, which ties with a cut.
            double[] mirror = IntStream.range(0, program.size)
                    .mapToDouble(i -> program.lower[i] + program.upper[i] - centre.values()[i])
                    .toArray();
            found.add(run.pool().judge(mirror, Credit.NONE));
        }
        return found;
    }

    /** Lists a model's best points, beginning with a given one, as long as they cost less than {@code allowance} more. */
    private List<Candidate<double[]>> list(
            Model model, int[] choices, Candidate<double[]> start, double allowance, SplittableRandom random) {
        PriorityQueue<Node> open = new PriorityQueue<>(
                Comparator.comparingDouble(node -> node.best().cost()));
        Box box = Box.of(model);
        open.add(new Node(box.lower, box.upper, start));
        List<Candidate<double[]>> listed = new ArrayList<>();
        while (!open.isEmpty() && listed.size() < run.settings().request().solutions()) {
            Node node = open.remove();
            if (listed.isEmpty() || node.best().cost() - start.cost() < allowance) {
                listed.add(node.best());
                split(model, choices, node, open, random);
            }
        }
        return listed;
    }

    private void split(Model model, int[] choices, Node node, PriorityQueue<Node> open, SplittableRandom random) {
        double[] lower = node.lower().clone();
        double[] upper = node.upper().clone();
        Candidate<double[]> listed = node.best();
        // Set bits go first: once they are held, the rows often leave the others no choice.
        IntPredicate isSet = i -> listed.values()[i] > model.lower(i);
        int[] order = IntStream.concat(
                        Arrays.stream(choices).filter(isSet),
                        Arrays.stream(choices).filter(isSet.negate()))
                .toArray();
        Program rows = Program.of(model);
        for (int i : order) {
            if (run.stopped() || (!isSet.test(i) && isDecided(rows, lower, upper))) {
                return;
            }
            double value = listed.values()[i];
            double step = model.type(i) == VarType.SPIN ? 2 : 1;
            for (double[] range : new double[][] {{lower[i], value - step}, {value + step, upper[i]}}) {
                if (range[0] <= range[1]) {
                    double[] from = lower.clone();
                    double[] to = upper.clone();
                    from[i] = range[0];
                    to[i] = range[1];
                    Completion.solve(
                                    run,
                                    model.withBounds(from, to),
                                    listed.values(),
                                    listed.credit(),
                                    random.nextLong())
                            .ifPresent(best -> open.add(new Node(from, to, best)));
                }
            }
            lower[i] = value;
            upper[i] = value;
        }
    }
}
