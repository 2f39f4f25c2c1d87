package dev.splitq.classical.internal.structured.choice;

import dev.splitq.classical.internal.structured.search.Terms;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Group;
import dev.splitq.internal.structure.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A model as groups of options, of which each group takes one. A state lists the option of each group. A bit outside the
 * one-hot rows is a group of two options, and the first has no variable. Nothing changes the arrays once they are built.
 */
final class Choices {
    final int groups;
    final int options;

    /** Each group's first option, followed by the number of options. */
    final int[] starts;

    final int[] groupOf;

    /** Each option's variable, or -1. */
    final int[] variables;

    final Terms terms;

    Choices(Structure structure, Bits bits) {
        List<int[]> lists = new ArrayList<>(
                structure.groups().stream().map(Group::variables).toList());
        for (int v = 0; v < bits.size(); v++) {
            if (bits.isBit(v) && structure.groupOf(v) < 0) {
                lists.add(new int[] {-1, v});
            }
        }
        groups = lists.size();
        variables = lists.stream().flatMapToInt(Arrays::stream).toArray();
        options = variables.length;
        starts = new int[groups + 1];
        int[] owners = new int[options];
        for (int g = 0; g < groups; g++) {
            starts[g + 1] = starts[g] + lists.get(g).length;
            Arrays.fill(owners, starts[g], starts[g + 1], g);
        }
        groupOf = owners;
        terms = new Terms(bits, variables, (first, second) -> owners[first] == owners[second]);
    }

    /** Returns the state in which each group takes its last option that is set, or else its first. */
    int[] read(boolean[] set) {
        int[] state = Arrays.copyOf(starts, groups);
        for (int o = 0; o < options; o++) {
            if (variables[o] >= 0 && set[variables[o]]) {
                state[groupOf[o]] = o;
            }
        }
        return state;
    }

    int[] setVariables(int[] state) {
        return Arrays.stream(state).map(o -> variables[o]).filter(v -> v >= 0).toArray();
    }

    int randomOption(int group, SplittableRandom random) {
        return random.nextInt(starts[group], starts[group + 1]);
    }

    int[] randomState(SplittableRandom random) {
        return IntStream.range(0, groups).map(g -> randomOption(g, random)).toArray();
    }

    /** Returns a state that takes each group's option from one of two others. */
    int[] mix(int[] first, int[] second, SplittableRandom random) {
        return IntStream.range(0, groups)
                .map(g -> random.nextBoolean() ? first[g] : second[g])
                .toArray();
    }

    /** Stores every option's field in a state, and returns the state's cost. */
    double evaluate(int[] state, double[] fields) {
        System.arraycopy(terms.linear, 0, fields, 0, options);
        double cost = 0;
        for (int option : state) {
            cost += fields[option];
            terms.spread(option, 1, fields);
        }
        return cost;
    }

    /** Returns the work of {@link #evaluate}. */
    long evaluationWork() {
        return options / 4 + 4L * groups + (long) terms.neighbours.length * groups / options / 2;
    }

    /** Lowers the values of each group's options until the least is 0. */
    void subtractCheapest(double[] values) {
        for (int g = 0; g < groups; g++) {
            double least = values[cheapest(g, values)];
            for (int o = starts[g]; o < starts[g + 1]; o++) {
                values[o] -= least;
            }
        }
    }

    /** Returns the option of a group with the least value. */
    int cheapest(int group, double[] values) {
        int best = starts[group];
        for (int o = best + 1; o < starts[group + 1]; o++) {
            best = values[o] < values[best] ? o : best;
        }
        return best;
    }
}
