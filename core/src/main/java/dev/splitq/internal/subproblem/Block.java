package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.Move;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Repair;
import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.subproblem.Substitution.Demand;
import dev.splitq.model.Constraint;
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
    private static final double WIDEST_STRIDDEN_RANGE = 1e6;

    /** Mending a broken row by its largest coefficient is worth this many times the block's whole gradient. */
    private static final double BROKEN_ROW_WEIGHT = 4;

    /** A sample in the block's own variables. Its source is the backend if it kept the rows, and otherwise repair. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Choice(String source, double[] values, Score score) {}

    private final Substitution substitution;
    private final Model model;
    /** The model that a backend gets, or that is encoded for it. */
    private final Model sent;

    private final double[] current;
    private final boolean complete;
    private final @Nullable Encoding encoding;

    private Block(Substitution substitution, Model model, double[] current, boolean complete) {
        this.substitution = substitution;
        this.model = model;
        this.sent = model;
        this.current = current;
        this.complete = complete;
        this.encoding = null;
    }

    private Block(Block other, Model sent, @Nullable Encoding encoding) {
        this.substitution = other.substitution;
        this.model = other.model;
        this.sent = sent;
        this.current = other.current;
        this.complete = other.complete && sent == model;
        this.encoding = encoding;
    }

    /** Returns the whole program as one block, without copying it. */
    public static Block whole(Point point) {
        return new Block(Substitution.identity(point.program), point.program.model, point.values.clone(), true);
    }

    /** Returns a block whose variables keep their types and bounds. Defined variables outside it follow it. */
    public static Block of(Point point, int[] members, Substitution.RowRule rule) {
        Substitution substitution = new Substitution(point.program, members.length);
        Arrays.stream(members).forEach(substitution::keep);
        return of(point, substitution, rule, true);
    }

    private static Block of(Point point, Substitution substitution, Substitution.RowRule rule, boolean complete) {
        Model model = substitution.apply(point.values, point.activities, Followers.addTo(substitution, point, rule));
        return new Block(
                substitution, model, substitution.project(point.values), complete && !substitution.hasFollowers());
    }

    /**
     * Returns a block of discrete variables as an Ising model, with all the slack qubits that its rows want. An integer
     * with more than {@code window} steps is confined to that many around its value. Their length is a random power of
     * two, so that wide ranges are crossed quickly, and is the same throughout the block, so that equalities can hold.
     * Quadratic rows are {@linkplain #linearised linearised}, and defined variables follow and take no qubit.
     */
    public static Block encoded(
            Point point, int[] drawn, Substitution.RowRule rule, int window, SplittableRandom random) {
        int[] independents = Arrays.stream(drawn)
                .filter(i -> !point.program.definitions().isDefined(i))
                .toArray();
        int[] members = independents.length > 0 ? independents : drawn;
        Model source = point.program.model;
        Substitution substitution = new Substitution(point.program, members.length);
        double coarseness = Math.max(0, 2 * random.nextDouble() - 1);
        double widest = 1;
        for (int i : members) {
            widest = Math.max(widest, Math.min(WIDEST_STRIDDEN_RANGE, source.upper(i) - source.lower(i)) / window);
        }
        double stride = Math.scalb(1.0, Math.getExponent(Math.pow(widest, coarseness)));
        boolean complete = true;
        for (int i : members) {
            double range = source.upper(i) - source.lower(i);
            if (range <= window) {
                substitution.keep(i);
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
        Block block = of(point, substitution, rule, complete).linearised();
        return new Block(block, block.sent, new Encoding(block.sent, MOST_SLACK_BITS));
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
                    ? new Demand(
                            left.lower(),
                            left.upper(),
                            Penalty.LINEAR,
                            BROKEN_ROW_WEIGHT * steepest / program.rowScale[row])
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

    /**
     * Returns this block with each quadratic row replaced by its tangent plane at the current values. For bits, that is
     * exact until two factors of a product move. Samples are judged by the true rows.
     */
    public Block linearised() {
        boolean linear = sent.constraints().stream().noneMatch(Constraint::isQuadratic);
        return linear ? this : new Block(this, Substitution.linearised(model, current), null);
    }

    /** Returns this block with slack so coarse that it fits a budget, provided that its variables alone do. */
    public Block squeezed(int budget) {
        Block block = this;
        for (int bits = MOST_SLACK_BITS - 1; encoding != null && bits >= 0 && block.qubits() > budget; bits--) {
            block = new Block(this, sent, new Encoding(sent, bits));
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
        if (encoding == null && !sent.isIsing()) {
            return Subproblem.of(sent, current, hints);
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
                && (encoding == null || encoding.proves())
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
        moveTo(trail.point(), choice.values()).apply();
        trail.book(choice.source());
    }

    /**
     * Writes a choice into a trail unless that makes it worse. The point itself is the judge, so blocks that were cut at
     * the same time cannot break a row that they share.
     */
    public void merge(Choice choice, Trail trail) {
        Point point = trail.point();
        Move move = moveTo(point, choice.values());
        Score before = point.score();
        move.apply();
        if (before.beats(point.score())) {
            move.undo();
        } else {
            trail.book(choice.source());
        }
    }

    private Move moveTo(Point point, double[] values) {
        int[] members = members();
        Move move = point.trial();
        for (int m = 0; m < members.length; m++) {
            move.assign(members[m], substitution.valueAt(m, values));
        }
        move.settle();
        return move;
    }

    private Encoding code() {
        return encoding == null ? new Encoding(sent, 0) : encoding;
    }

    private double[] decode(Answer.Sample sample) {
        return sample.spins().length > 0 ? code().decode(sample.spins()) : sample.values();
    }
}
