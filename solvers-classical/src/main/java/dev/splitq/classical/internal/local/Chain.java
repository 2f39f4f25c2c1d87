package dev.splitq.classical.internal.local;

import dev.splitq.internal.evaluator.Clusters;
import dev.splitq.internal.evaluator.Definitions;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Move;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Couplings;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A compound move under construction, after Glover's ejection chains. It starts with one step of one variable, and each
 * further link repairs a row that the links before it made worse. That one rule yields swaps in a cardinality or
 * knapsack row, moves within a one-hot group, exchanges in an assignment and ejections through conflicts. Defined
 * variables follow each link, and the bit of a pair in {@link Clusters} moves a whole item and ends the chain. The point is not touched until {@link #apply}.
 */
public final class Chain {
    private static final int MAX_LINKS = 64;

    private static final int USUAL_LINKS = 8;
    /** One chain in this many may run to full length, and weighs the objective when it picks its repairs. */
    private static final int CAREFUL_ODDS = 16;

    /** Under quadratic rows every link is dear, so it pays to be careful more often. */
    private static final int CAREFUL_ODDS_WITH_PRODUCTS = 2;

    private static final int MAX_SCANNED_ENTRIES = 128;
    /** A row with more movers than this is long, and a variable with more than one in this many as neighbours is dense. */
    private static final int LONG_ROW = 32;

    private static final int DENSE_ONE_IN = 4;
    private static final int WORK_PER_LINK = 4;
    /** A repair that takes back this share of the chain's violation is not worth improving on. */
    private static final double FULL_RELIEF = 0.999;

    private static final double ROUNDING = 1e-9;

    private final Program program;
    private final Definitions definitions;
    private final @Nullable Clusters clusters;
    private final Point point;
    private final RowWeights weights;
    private final SplittableRandom random;
    private final Move move;
    private final int[] links = new int[MAX_LINKS];

    private int length;
    private int longest;
    private boolean careful;

    public Chain(Point point, RowWeights weights, SplittableRandom random) {
        this.point = point;
        this.weights = weights;
        this.random = random;
        program = point.program;
        definitions = program.definitions();
        clusters = program.clusters().orElse(null);
        move = weights.newMove();
    }

    /** Starts anew with a random step of a variable that is not fixed. */
    public void start(int variable) {
        clear();
        add(variable, Steps.random(point, variable, random));
    }

    /** Starts anew with a step towards satisfying a violated row, and returns false if there is no such step. */
    public boolean startAtViolatedRow() {
        clear();
        return !point.isFeasible() && repair(point.violated.get(Steps.below(point.violated.size(), random)));
    }

    /** Adds a link for the worsened row that leaves the least choice, and returns false if there is none to add. */
    public boolean extend() {
        if (length >= longest) {
            return false;
        }
        IndexSet suspects = move.suspects();
        int chosen = -1;
        int fewest = Integer.MAX_VALUE;
        for (int k = suspects.size() - 1; k >= 0 && fewest > 1; k--) {
            int row = suspects.get(k);
            if (!move.worsens(row)) {
                suspects.remove(row);
                continue;
            }
            int choices = point.movers.count(row, move.activity(row) < program.rowLower[row]);
            // A defined variable stands for all its inputs.
            choices += definitions.count() > 0 && definitions.hasDefinedTerm(row) ? program.size : 0;
            if (choices < fewest) {
                fewest = choices;
                chosen = row;
            }
        }
        return chosen >= 0 && repair(chosen);
    }

    /** Adds links until the hard rows are no worse than before, or no link can be added. */
    public void complete() {
        boolean growing = true;
        while (growing) {
            growing = !keepsRows() && extend();
        }
    }

    /** Returns the change in the objective plus the change in weighted violation. */
    public double change() {
        return move.objectiveChange() + penaltyChange();
    }

    public void apply() {
        move.apply();
    }

    /** Returns whether the chain leaves the hard rows no worse. */
    public boolean keepsRows() {
        return penaltyChange() <= ROUNDING * Math.abs(move.objectiveChange());
    }

    double objectiveChange() {
        return move.objectiveChange();
    }

    int lastLink() {
        return links[length - 1];
    }

    /** Returns the steps so far, those of defined variables included. */
    Move move() {
        return move;
    }

    private double penaltyChange() {
        return weights.scale() * move.violationChange();
    }

    private void clear() {
        move.clear();
        length = 0;
        careful = Steps.below(program.products.any() ? CAREFUL_ODDS_WITH_PRODUCTS : CAREFUL_ODDS, random) == 0;
        longest = careful ? MAX_LINKS : USUAL_LINKS;
        point.meter.add(1);
    }

    private void add(int variable, double step) {
        if (clusters != null && clusters.isPair(variable)) {
            clusters.add(clusters.draw(variable, move, random), move);
            longest = 0;
        } else {
            move.add(variable, step);
        }
        move.settle();
        point.meter.add(WORK_PER_LINK);
        links[length++] = variable;
    }

    private boolean repair(int row) {
        double activity = move.activity(row);
        return shift(row, (activity < program.rowLower[row] ? program.rowLower : program.rowUpper)[row] - activity);
    }

    /** Adds a link that moves a row by about {@code need}. A defined variable passes that on to one of its own rows. */
    private boolean shift(int row, double need) {
        int count = point.movers.count(row, need > 0);
        int entry = count > LONG_ROW && !careful ? coupledEntry(row, need) : -1;
        if (entry < 0) {
            entry = bestEntry(row, count, need);
        }
        if (entry < 0) {
            return false;
        }
        int variable = program.entryVariable[entry];
        double step = step(entry, need);
        if (!definitions.isDefined(variable)) {
            add(variable, step);
            return true;
        }
        int obstacle = definitions.obstacle(variable, step, move, random);
        return obstacle >= 0 && shift(program.entryRow[obstacle], -step * program.entryValue[obstacle]);
    }

    /** In a long row, a useful partner is far more often coupled to the last link than drawn at random. */
    private int coupledEntry(int row, double need) {
        Couplings couplings = program.couplings;
        int degree = length == 0 ? 0 : couplings.degree(links[length - 1]);
        if (degree == 0 || degree > program.size / DENSE_ONE_IN) {
            return -1;
        }
        int other = couplings.neighbour(couplings.start(links[length - 1]) + Steps.below(degree, random));
        for (int e = program.columnStarts[other]; e < program.columnStarts[other + 1]; e++) {
            if (program.entryRow[e] == row) {
                return step(e, need) != 0 ? e : -1;
            }
        }
        return -1;
    }

    /** Scans from a random place for the repair that leaves the least violation. */
    private int bestEntry(int row, int count, double need) {
        int best = -1;
        double bestScore = Double.POSITIVE_INFINITY;
        int scanned = 0;
        int position = count > 1 ? Steps.below(count, random) : 0;
        double scale = weights.scale();
        for (int tried = 0; tried < count && scanned < MAX_SCANNED_ENTRIES; tried++) {
            int entry = point.movers.entry(row, need > 0, position);
            position = position + 1 == count ? 0 : position + 1;
            double step = step(entry, need);
            if (step == 0) {
                continue;
            }
            if (count == 1) {
                return entry;
            }
            int variable = program.entryVariable[entry];
            double score = scale * move.harm(variable, step, 1 / scale);
            score += careful ? step * (point.gradient[variable] + program.model.square(variable) * step) : 0;
            scanned += 2 * program.columnSize(variable);
            if (score < bestScore) {
                bestScore = score;
                best = entry;
                if (!careful && score <= -FULL_RELIEF * penaltyChange() && score < 0) {
                    break;
                }
            }
        }
        point.meter.add(scanned);
        return best;
    }

    /** Returns the step by which an entry's variable would move its row by {@code need}, or 0 if it cannot be a link. */
    private double step(int entry, double need) {
        int variable = program.entryVariable[entry];
        double slope = move.slope(entry);
        if (move.steps[variable] != 0 || slope == 0 || (definitions.count() > 0 && definitions.defines(entry))) {
            return 0;
        }
        double step = need / slope;
        double value = point.values[variable];
        double room = step > 0 ? program.upper[variable] - value : value - program.lower[variable];
        double size = Math.abs(step);
        if (program.whole[variable]) {
            size = size <= 1 ? 1 : Math.ceil(size - ROUNDING);
        }
        return Math.copySign(size < room ? size : room, step);
    }
}
