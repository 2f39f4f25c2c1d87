package dev.splitq.classical.internal.structured.choice;

import dev.splitq.classical.internal.structured.search.Terms;
import dev.splitq.internal.structure.Structure;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Options that are interchangeable colours. A state is then a partition of the groups, and which colour a class has means
 * nothing, so crossover and distance must match classes and not options.
 */
final class Colours {
    private static final double ROUNDING = 1e-9;

    private final Choices choices;
    private final int count;
    private final int[] colourOf;

    /** By group and colour. */
    private final int[] optionOf;

    private Colours(Choices choices, int count, int[] colourOf) {
        this.choices = choices;
        this.count = count;
        this.colourOf = colourOf;
        optionOf = new int[choices.options];
        for (int o = 0; o < choices.options; o++) {
            optionOf[choices.groupOf[o] * count + colourOf[o]] = o;
        }
    }

    /** Returns the colours, if all the groups have as many options, which are labelled and have like terms. */
    static Optional<Colours> of(Choices choices, Structure structure) {
        int count = choices.starts[1];
        int[] colourOf = new int[choices.options];
        for (int g = 0; g < choices.groups; g++) {
            int first = choices.starts[g];
            if (choices.starts[g + 1] - first != count || count > choices.groups) {
                return Optional.empty();
            }
            int[] labels = Arrays.stream(choices.variables, first, first + count)
                    .map(v -> v < 0 ? -1 : structure.label(v))
                    .toArray();
            int[] sorted = Arrays.stream(labels).sorted().toArray();
            for (int k = 0; k < count; k++) {
                if (labels[k] < 0 || !areAlike(choices, first, first + k)) {
                    return Optional.empty();
                }
                // Each component of a graph has labels of its own, so a colour is a label's rank.
                colourOf[first + k] = Arrays.binarySearch(sorted, labels[k]);
            }
        }
        return Optional.of(new Colours(choices, count, colourOf));
    }

    private static boolean areAlike(Choices choices, int first, int second) {
        Terms terms = choices.terms;
        int degree = terms.starts[first + 1] - terms.starts[first];
        boolean alike = degree == terms.starts[second + 1] - terms.starts[second]
                && areClose(terms.linear[first], terms.linear[second]);
        for (int k = 0; alike && k < degree; k++) {
            int one = terms.starts[first] + k;
            int other = terms.starts[second] + k;
            alike = choices.groupOf[terms.neighbours[one]] == choices.groupOf[terms.neighbours[other]]
                    && areClose(terms.weights[one], terms.weights[other]);
        }
        return alike;
    }

    private static boolean areClose(double first, double second) {
        return Math.abs(first - second) <= ROUNDING * Math.max(1, Math.abs(first));
    }

    /** Galinier and Hao's crossover: the parents take turns to hand down their largest class of the groups left. */
    int[] cross(int[] first, int[] second, SplittableRandom random) {
        int[][] parents = {first, second};
        int[][] sizes = new int[2][count];
        for (int g = 0; g < choices.groups; g++) {
            sizes[0][colourOf[first[g]]]++;
            sizes[1][colourOf[second[g]]]++;
        }
        int[] child = new int[choices.groups];
        Arrays.fill(child, -1);
        for (int colour = 0, turn = random.nextInt(2); colour < count; colour++, turn ^= 1) {
            int largest = largest(sizes[turn], random.nextInt(count));
            for (int g = 0; g < child.length; g++) {
                if (child[g] < 0 && colourOf[parents[turn][g]] == largest) {
                    child[g] = optionOf[g * count + colour];
                    sizes[0][colourOf[first[g]]]--;
                    sizes[1][colourOf[second[g]]]--;
                }
            }
        }
        Arrays.setAll(child, g -> child[g] < 0 ? choices.randomOption(g, random) : child[g]);
        return child;
    }

    private static int largest(int[] sizes, int from) {
        int best = from;
        for (int k = 1; k < sizes.length; k++) {
            int colour = (from + k) % sizes.length;
            best = sizes[colour] > sizes[best] ? colour : best;
        }
        return best;
    }

    /** Returns the groups that lie outside the second state's class that best matches their class in the first. */
    int distance(int[] first, int[] second) {
        int[][] shared = new int[count][count];
        int[] most = new int[count];
        for (int g = 0; g < first.length; g++) {
            int colour = colourOf[first[g]];
            most[colour] = Math.max(most[colour], ++shared[colour][colourOf[second[g]]]);
        }
        return first.length - Arrays.stream(most).sum();
    }
}
