package dev.splitq.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the matrices of permutations among the counts. Each bit picks the two counts that are likeliest to be its line and
 * its column. Counts that all their bits picked are then the nodes of a graph whose edges are the bits, and a bipartite
 * component of that graph is a matrix.
 */
final class Grids {
    private static final int FEWEST_ITEMS = 3;

    /** A sparser matrix would take memory that is quadratic in its bits, and hardly any swap in it would be allowed. */
    private static final int MOST_CELLS_PER_BIT = 8;

    private final List<Count> lines;
    private final Incidence incidence;

    /** 1 or -1 for each line that has been reached, and otherwise 0. */
    private final int[] sides;

    /** Each reached line's index among those of its side. */
    private final int[] places;

    private Grids(List<Count> lines, int variables) {
        this.lines = lines;
        incidence = new Incidence(variables, lines.stream().map(c -> c.bits).toList());
        sides = new int[lines.size()];
        places = new int[lines.size()];
    }

    /** Returns disjoint matrices of bits, by item and position with -1 for a missing cell, and claims their counts. */
    static List<int[][]> claim(List<Count> counts, int variables) {
        Map<Integer, Integer> bitsInLinesOfSize = new HashMap<>();
        counts.forEach(c -> bitsInLinesOfSize.merge(c.bits.length, c.bits.length, Integer::sum));
        Comparator<Count> oneHotFirst = Comparator.comparing(c -> !c.isOneHot());
        Comparator<Count> usualFirst = Comparator.comparingInt(c -> -bitsInLinesOfSize.getOrDefault(c.bits.length, 0));
        Comparator<Count> longFirst = Comparator.comparingInt(c -> -c.bits.length);

        // A side constraint may look like a line. It stands out by its odd size, or where cells are missing, as short.
        List<int[][]> matrices = new ArrayList<>();
        boolean[] taken = new boolean[variables];
        for (Comparator<Count> order :
                List.of(usualFirst.thenComparing(oneHotFirst), oneHotFirst.thenComparing(longFirst), longFirst)) {
            List<Count> lines = counts.stream()
                    .filter(c -> (c.min == 1 || c.max == 1) && c.min <= c.max && !taken[c.bits[0]])
                    .sorted(order)
                    .toList();
            Grids grids = new Grids(lines, variables);
            if (!grids.hasCrossings()) {
                break;
            }
            for (int line = 0; line < lines.size(); line++) {
                if (grids.sides[line] == 0 && grids.isPicked(line)) {
                    grids.claimComponent(line, taken, matrices);
                }
            }
        }
        return matrices;
    }

    private boolean hasCrossings() {
        return lines.stream().anyMatch(c -> incidence.degree(c.bits[0]) > 1);
    }

    private boolean isPicked(int line) {
        for (int bit : lines.get(line).bits) {
            if (across(bit, line) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the other line that a bit picked, or -1 unless it picked this one and another. */
    private int across(int bit, int line) {
        if (incidence.degree(bit) < 2) {
            return -1;
        }
        int first = incidence.set(bit, 0);
        int second = incidence.set(bit, 1);
        return first == line ? second : second == line ? first : -1;
    }

    private void claimComponent(int root, boolean[] taken, List<int[][]> matrices) {
        List<Integer> reached = new ArrayList<>(List.of(root));
        sides[root] = 1;
        boolean bipartite = true;
        for (int head = 0; head < reached.size(); head++) {
            int line = reached.get(head);
            for (int bit : lines.get(line).bits) {
                int other = across(bit, line);
                bipartite &= other >= 0 && sides[other] != sides[line] && !taken[bit];
                if (other >= 0 && sides[other] == 0) {
                    sides[other] = -sides[line];
                    reached.add(other);
                }
            }
        }
        // The side that the user wrote first is taken for the items, unless it cannot be.
        reached.sort(Comparator.comparing(line -> lines.get(line).rows.get(0)));
        int firstSide = sides[reached.get(0)];
        List<Integer> first =
                reached.stream().filter(l -> sides[l] == firstSide).toList();
        List<Integer> second =
                reached.stream().filter(l -> sides[l] != firstSide).toList();
        boolean straight = assigns(first, second) || (first.size() == second.size() && assigns(second, first));
        if (bipartite && (straight || assigns(second, first))) {
            int[][] matrix = straight ? matrix(first, second) : matrix(second, first);
            if (matrix.length > 0) {
                matrices.add(matrix);
                for (int line : reached) {
                    lines.get(line).role = Role.PERMUTATION;
                    Arrays.stream(lines.get(line).bits).forEach(bit -> taken[bit] = true);
                }
            }
        }
    }

    /** If every item has a position, no position has two, and they are as many, then all the counts are exactly one. */
    private boolean assigns(List<Integer> items, List<Integer> positions) {
        boolean square = items.size() == positions.size();
        return items.size() >= FEWEST_ITEMS
                && items.size() <= positions.size()
                && items.stream().map(lines::get).allMatch(c -> square ? c.min == 1 : c.isOneHot())
                && positions.stream().map(lines::get).allMatch(c -> square ? c.max == 1 : c.isAtMostOne());
    }

    /** Returns the matrix, or an empty one if it is too sparse or two bits share a cell. */
    private int[][] matrix(List<Integer> items, List<Integer> positions) {
        long bits =
                items.stream().mapToLong(line -> lines.get(line).bits.length).sum();
        if ((long) items.size() * positions.size() > MOST_CELLS_PER_BIT * bits) {
            return new int[0][];
        }
        for (int p = 0; p < positions.size(); p++) {
            places[positions.get(p)] = p;
        }
        int[][] matrix = new int[items.size()][positions.size()];
        for (int i = 0; i < matrix.length; i++) {
            Arrays.fill(matrix[i], -1);
            for (int bit : lines.get(items.get(i)).bits) {
                int position = places[across(bit, items.get(i))];
                if (matrix[i][position] >= 0) {
                    return new int[0][];
                }
                matrix[i][position] = bit;
            }
        }
        return matrix;
    }
}
