package dev.splitq.classical.internal.structured.choice;

import dev.splitq.classical.internal.structured.search.BestState;
import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.classical.internal.structured.search.Terms;
import dev.splitq.classical.internal.structured.search.Walker;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Changes one group's option at a time, by tabu search or annealing. The tabu search is Hertz and de Werra's TabuCol with
 * weights, and Galinier and Hao's tenure. It looks only at <em>critical</em> groups, whose field is above its floor: in a
 * colouring, the nodes with a conflict.
 */
final class ChoiceWalker implements Walker {
    private enum Style {
        TABU(0.6),
        WARM_ANNEAL(0.5),
        COOL_ANNEAL(0.22);

        /** The tenure for each critical group, or the first temperature as a share of a typical rise. */
        final double strength;

        Style(double strength) {
            this.strength = strength;
        }
    }

    private static final int WORK_PER_OPTION = 700;
    private static final int RANDOM_TENURE = 10;

    /** With more critical groups than this, a tabu move costs too much of a sweep. */
    private static final int MOST_CRITICAL = 1000;

    private static final double LAST_TEMPERATURE = 0.25;

    private final ChoiceSearch search;
    private final Choices choices;
    private final Terms terms;
    private final SplittableRandom random;
    private final Meter meter;
    private final int[] state;
    private final boolean[] chosen;
    private final double[] fields;
    private final int[] freeAt;
    private final IndexSet critical;
    private final BestState best;
    private double cost;

    ChoiceWalker(ChoiceSearch search, Call call) {
        this.search = search;
        choices = search.choices;
        terms = choices.terms;
        random = call.random();
        meter = call.meter();
        state = new int[choices.groups];
        chosen = new boolean[choices.options];
        fields = new double[choices.options];
        freeAt = new int[choices.options];
        critical = new IndexSet(choices.groups);
        best = new BestState(state);
    }

    @Override
    public double walkWork() {
        return (double) WORK_PER_OPTION * choices.options;
    }

    @Override
    public int styles() {
        return Style.values().length;
    }

    @Override
    public double floor() {
        return search.floor + search.rounding;
    }

    @Override
    public int[] fresh() {
        return choices.randomState(random);
    }

    @Override
    public int[] cross(int[] first, int[] second) {
        meter.add(choices.options);
        return search.colours.isPresent()
                ? search.colours.get().cross(first, second, random)
                : choices.mix(first, second, random);
    }

    @Override
    public int distance(int[] first, int[] second) {
        return search.colours.isPresent()
                ? search.colours.get().distance(first, second)
                : Walker.super.distance(first, second);
    }

    @Override
    public Candidate walk(int[] start, int index, double work) {
        Meter.Stretch stretch = meter.stretch(work);
        System.arraycopy(start, 0, state, 0, state.length);
        cost = choices.evaluate(state, fields);
        meter.add(choices.evaluationWork());
        Arrays.fill(chosen, false);
        for (int g = 0; g < state.length; g++) {
            chosen[state[g]] = true;
            judge(g);
        }
        best.restart(cost);
        descend();
        Style style = Style.values()[index];
        if (style != Style.TABU) {
            anneal(style.strength, stretch);
        } else if (critical.size() > MOST_CRITICAL) {
            anneal(Style.WARM_ANNEAL.strength, stretch);
        } else {
            tabu(style.strength, stretch);
        }
        return best.candidate();
    }

    private void descend() {
        for (boolean moved = true; moved && !meter.expired(); ) {
            moved = false;
            for (int g = 0; g < state.length; g++) {
                int option = choices.cheapest(g, fields);
                if (fields[option] < fields[state[g]] - search.rounding) {
                    take(option);
                    moved = true;
                }
            }
            meter.add(choices.options / 2);
        }
    }

    private void tabu(double tenurePerCritical, Meter.Stretch stretch) {
        Arrays.fill(freeAt, 0);
        for (int now = 0; !critical.isEmpty() && !stretch.isOver(); now++) {
            int option = bestMove(now);
            if (option >= 0) {
                int left = state[choices.groupOf[option]];
                take(option);
                freeAt[left] = now + 1 + random.nextInt(RANDOM_TENURE) + (int) (tenurePerCritical * critical.size());
            }
        }
    }

    private int bestMove(int now) {
        double aspiration = best.cost() - cost - search.rounding;
        double least = Double.POSITIVE_INFINITY;
        int move = -1;
        int ties = 0;
        int visited = 0;
        for (int k = 0; k < critical.size(); k++) {
            int g = critical.get(k);
            double own = fields[state[g]];
            int end = choices.starts[g + 1];
            for (int o = choices.starts[g]; o < end; o++) {
                double change = fields[o] - own;
                if (change <= least && o != state[g] && (freeAt[o] <= now || change < aspiration)) {
                    ties = change < least ? 1 : ties + 1;
                    move = ties == 1 || random.nextInt(ties) == 0 ? o : move;
                    least = change;
                }
            }
            visited += end - choices.starts[g];
        }
        meter.add(20 + 5L * critical.size() + visited / 3);
        return move;
    }

    /** In each sweep, every group takes a random option among those within an exponential threshold of its own. */
    private void anneal(double strength, Meter.Stretch stretch) {
        double hot = strength * typicalRise();
        for (double progress = 0; progress < 1 && !critical.isEmpty(); progress = stretch.progress()) {
            double temperature = hot * (1 - (1 - LAST_TEMPERATURE) * progress);
            for (int g = 0; g < state.length; g++) {
                double limit = fields[state[g]] + temperature * random.nextExponential();
                int move = -1;
                int count = 0;
                for (int o = choices.starts[g], end = choices.starts[g + 1]; o < end; o++) {
                    if (fields[o] <= limit) {
                        move = ++count == 1 || random.nextInt(count) == 0 ? o : move;
                    }
                }
                if (move >= 0 && move != state[g]) {
                    take(move);
                }
            }
            meter.add(8L * state.length + choices.options / 3);
        }
        descend();
    }

    /** Returns the mean, over the groups, of the least change that is a rise. */
    private double typicalRise() {
        double sum = 0;
        int count = 0;
        for (int g = 0; g < state.length; g++) {
            double least = Double.POSITIVE_INFINITY;
            for (int o = choices.starts[g]; o < choices.starts[g + 1]; o++) {
                double change = fields[o] - fields[state[g]];
                least = change > search.rounding ? Math.min(least, change) : least;
            }
            sum += Double.isFinite(least) ? least : 0;
            count += Double.isFinite(least) ? 1 : 0;
        }
        return sum / Math.max(1, count);
    }

    private void take(int option) {
        int group = choices.groupOf[option];
        int left = state[group];
        cost += fields[option] - fields[left];
        state[group] = option;
        chosen[left] = false;
        chosen[option] = true;
        spread(left, -1);
        spread(option, 1);
        judge(group);
        best.touch(group);
        best.offer(cost);
    }

    private void spread(int option, double sign) {
        int first = terms.starts[option];
        int end = terms.starts[option + 1];
        for (int k = first; k < end; k++) {
            int other = terms.neighbours[k];
            fields[other] += sign * terms.weights[k];
            if (chosen[other]) {
                judge(choices.groupOf[other]);
            }
        }
        meter.add(8 + (end - first) / 2);
    }

    private void judge(int group) {
        if (fields[state[group]] > search.floors[group] + search.rounding) {
            critical.add(group);
        } else {
            critical.remove(group);
        }
    }
}
