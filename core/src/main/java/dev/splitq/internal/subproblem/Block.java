package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Repair;
import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.subproblem.Substitution.Demand;
import dev.splitq.model.Model;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Some variables of a point with the others held: the subproblem for a backend, and the way back from its samples. */
public final class Block {
    private static final int MOST_SLACK_BITS = 16;
    private static final int ENCODED_SAMPLES = 8;
    private static final int REPAIRED_SAMPLES = 3;
    private static final int REPAIR_PATIENCE = 10;

    /** A sample in the block's own variables. Its source is the backend if it kept the rows, and otherwise repair. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Choice(String source, double[] values, Score score) {}

    private final Substitution substitution;
    private final Model model;
    private final double[] current;
    private final boolean complete;
    private final @Nullable Encoding encoding;

    private Block(Substitution substitution, Model model, double[] current, boolean complete, @Nullable Encoding code) {
        this.substitution = substitution;
        this.model = model;
        this.current = current;
        this.complete = complete;
        this.encoding = code;
    }

    /** Returns the whole program as one block, without copying it. */
    public static Block whole(Point point) {
        Substitution identity = new Substitution(point.program, point.program.size);
        for (int i = 0; i < point.program.size; i++) {
            keep(identity, point.program.model, i);
        }
        return new Block(identity, point.program.model, point.values.clone(), true, null);
    }

    /** Returns a block whose variables keep their types and bounds. */
    public static Block of(Point point, int[] members, Substitution.RowRule rule) {
        Substitution substitution = new Substitution(point.program, members.length);
        for (int i : members) {
            keep(substitution, point.program.model, i);
        }
        Model model = substitution.apply(point.values, point.activities, rule);
        return new Block(substitution, model, substitution.project(point.values), true, null);
    }

    /**
     * Returns a block of discrete variables as an Ising model, with all the slack qubits that its rows want. An integer
     * with more than {@code window} steps is confined to that many around its value. Their length is a random power of
     * two, so that wide ranges are crossed quickly, and is the same throughout the block, so that equalities can hold.
     */
    public static Block encoded(
            Point point, int[] members, Substitution.RowRule rule, int window, SplittableRandom random) {
        Model source = point.program.model;
        Substitution substitution = new Substitution(point.program, members.length);
        double coarseness = Math.max(0, 2 * random.nextDouble() - 1);
        double widest = 1;
        for (int i : members) {
            widest = Math.max(widest, Math.min(1e6, source.upper(i) - source.lower(i)) / window);
        }
        double stride = Math.scalb(1.0, Math.getExponent(Math.pow(widest, coarseness)));
        boolean complete = true;
        for (int i : members) {
            double range = source.upper(i) - source.lower(i);
            if (range <= window) {
                keep(substitution, source, i);
            } else {
                double step = range >= 2 * window * stride ? stride : 1;
                double roomBelow = Math.floor((point.value(i) - source.lower(i)) / step);
                double roomAbove = Math.floor((source.upper(i) - point.value(i)) / step);
                double below = Math.min(roomBelow, Math.max(window - roomAbove, (window + random.nextInt(2)) >> 1));
                substitution.map(
                        i, substitution.declare(VarType.INTEGER, 0, window), point.value(i) - below * step, step);
                complete = false;
            }
        }
        Model model = substitution.apply(point.values, point.activities, rule);
        return new Block(
                substitution,
                model,
                substitution.project(point.values),
                complete,
                new Encoding(model, MOST_SLACK_BITS));
    }

    /**
     * Gives a block what the held variables leave of each row. A row that is broken already may be beyond the block's
     * reach, so it becomes a soft one that outweighs the objective: this is the backend's part in finding a feasible point.
     */
    public static Substitution.RowRule remainders(Point point, int[] members) {
        Program program = point.program;
        double steepest = 1
                + Arrays.stream(members)
                        .mapToDouble(i -> Math.abs(point.gradient(i)))
                        .sum();
        return (row, rest) -> {
            Demand left = Demand.remainder(program.rows[row], rest);
            return point.breaks(row)
                    ? new Demand(left.lower(), left.upper(), Penalty.LINEAR, 4 * steepest / program.rowScale[row])
                    : left;
        };
    }

    /** Returns the qubits that a variable takes in an encoded block. A real one counts as one. */
    public static int qubits(Program program, int variable, int window) {
        double range = program.model.upper(variable) - program.model.lower(variable);
        return program.isReal(variable) ? 1 : Slack.bits((long) Math.min(window, range));
    }

    /** Returns how many steps an encoded integer may take under a budget. */
    public static int window(int budget) {
        return budget >= 24 ? 15 : budget >= 12 ? 7 : budget >= 6 ? 3 : 1;
    }

    private static void keep(Substitution substitution, Model model, int i) {
        substitution.map(i, substitution.declare(model.type(i), model.lower(i), model.upper(i)), 0, 1);
    }

    /** Returns this block with slack so coarse that it fits a budget, provided that its variables alone do. */
    public Block squeezed(int budget) {
        Block block = this;
        for (int bits = MOST_SLACK_BITS - 1; encoding != null && bits >= 0 && block.qubits() > budget; bits--) {
            block = new Block(substitution, model, current, complete, new Encoding(model, bits));
        }
        return block;
    }

    public int[] members() {
        return substitution.members();
    }

    /** Returns the block's own model, before any encoding. */
    public Model model() {
        return model;
    }

    /** Returns the size as a backend sees it. */
    public int qubits() {
        return encoding == null ? model.size() : encoding.qubits();
    }

    /** Returns an upper bound on the couplings that penalties add. */
    public long penaltyPairs() {
        return encoding == null ? 0 : encoding.penaltyPairs();
    }

    /** Returns the work for a backend. Free bits always go as an Ising model, which every backend takes. */
    public Subproblem subproblem(Hints hints, Penalties penalties) {
        if (encoding == null && !model.isIsing()) {
            return Subproblem.of(model, current, hints);
        }
        Encoding code = code();
        return Subproblem.of(
                code.toIsing(current, penalties.strength()),
                code.encode(current),
                model.constraints().isEmpty() ? hints : hints.withSamples(ENCODED_SAMPLES));
    }

    /** Returns whether an answer proves its best sample to be an optimum over the members' whole ranges. */
    public boolean provenOptimalBy(Answer answer) {
        return answer.proof() == Samples.Proof.OPTIMAL
                && !answer.isEmpty()
                && complete
                && (encoding == null || encoding.exact())
                && model.isFeasible(decode(answer.best()));
    }

    /** Returns the best sample after repairing the first few that are infeasible, and adapts the penalties. */
    public Optional<Choice> choose(Answer answer, Penalties penalties, SplittableRandom random, Deadline deadline) {
        Choice best = null;
        Program program = null;
        int repairs = 0;
        for (Answer.Sample sample : answer.samples()) {
            double[] values = decode(sample);
            Choice choice;
            if (model.isFeasible(values)) {
                choice = new Choice(answer.backend(), values, new Score(0, model.objective(values)));
            } else if (repairs++ < REPAIRED_SAMPLES) {
                program = program == null ? Program.of(model) : program;
                Point point = new Point(program, values);
                Repair.run(point, REPAIR_PATIENCE, random, deadline);
                choice = new Choice(Credit.REPAIR, point.values, point.score());
            } else {
                continue;
            }
            if (best == null || choice.score().beats(best.score())) {
                best = choice;
            }
        }
        if (best != null && encoding != null && !model.constraints().isEmpty()) {
            boolean fellShort = model.isFeasible(current) && new Score(0, model.objective(current)).beats(best.score());
            penalties.observe(model.isFeasible(decode(answer.best())), !fellShort);
        }
        return Optional.ofNullable(best);
    }

    /** Writes a choice into a trail, whatever that does to it. */
    public void write(Choice choice, Trail trail) {
        assign(trail.point(), choice.values());
        trail.book(choice.source());
    }

    /**
     * Writes a choice into a trail unless that makes it worse. The point itself is the judge, so blocks that were cut at
     * the same time cannot break a row that they share.
     */
    public void merge(Choice choice, Trail trail) {
        Point point = trail.point();
        int[] members = members();
        double[] values = Arrays.stream(members).mapToDouble(point::value).toArray();
        Score before = point.score();
        assign(point, choice.values());
        if (before.beats(point.score())) {
            for (int m = 0; m < members.length; m++) {
                point.set(members[m], values[m]);
            }
        } else {
            trail.book(choice.source());
        }
    }

    private void assign(Point point, double[] values) {
        int[] members = members();
        for (int m = 0; m < members.length; m++) {
            point.set(members[m], substitution.valueAt(m, values));
        }
    }

    private Encoding code() {
        return encoding == null ? new Encoding(model, 0) : encoding;
    }

    private double[] decode(Answer.Sample sample) {
        return sample.spins().length > 0 ? code().decode(sample.spins()) : sample.values();
    }
}
