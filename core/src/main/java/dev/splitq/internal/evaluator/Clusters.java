package dev.splitq.internal.evaluator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A partition of items written with one bit for each pair, and triangle inequalities that make "together" transitive, as
 * in Grötschel and Wakabayashi's clique partitioning. Hardly any single flip keeps those rows, so searches move whole
 * items. Finding the items takes time linear in the rows. Immutable.
 */
public final class Clusters {
    /** With fewer items, a few flips make any move. */
    private static final int FEWEST_ITEMS = 6;

    /** What an item does. */
    public enum Kind {
        JOIN,
        SWAP,
        LEAVE
    }

    /** An item joins another's cluster, changes places with it, or leaves it for a cluster of its own. */
    public record Regrouping(Kind kind, int item, int other) {}

    /** The variable of each pair of items. */
    private final int[][] pairs;
    /** For each variable, one of its items times their number plus the other, or -1. */
    private final int[] places;

    private final double together;

    private Clusters(Program program, int[][] pairs, double together) {
        this.pairs = pairs;
        this.together = together;
        places = new int[program.size];
        Arrays.fill(places, -1);
        for (int v = 0; v < pairs.length; v++) {
            for (int w = 0; w < v; w++) {
                places[pairs[v][w]] = v * pairs.length + w;
            }
        }
    }

    /** Finds the partition around a program's first triangle inequality, if every pair of its items has a bit. */
    static Optional<Clusters> of(Program program) {
        int[] triangles = IntStream.range(0, program.rows.length)
                .filter(r -> together(program, r) >= 0)
                .toArray();
        if (triangles.length < triangleRows(FEWEST_ITEMS)) {
            return Optional.empty();
        }
        // The pair of items 0 and 1 is in three rows with each other item.
        int base = program.rowVariable(triangles[0], 0);
        int[] sides = IntStream.range(program.columnStarts[base], program.columnStarts[base + 1])
                .map(e -> program.entryRow[e])
                .filter(r -> together(program, r) >= 0)
                .map(r -> program.rowVariable(r, program.rowVariable(r, 0) == base ? 1 : 0))
                .distinct()
                .toArray();
        int items = sides.length + 2;
        if (items < FEWEST_ITEMS || triangles.length < triangleRows(items)) {
            return Optional.empty();
        }
        return label(program, triangles, base, sides)
                .map(pairs -> new Clusters(program, pairs, together(program, triangles[0])));
    }

    /** Names the items from the triangles, where any two sides give the third. */
    private static Optional<int[][]> label(Program program, int[] triangles, int base, int[] sides) {
        Map<Long, Integer> thirds = new HashMap<>();
        for (int row : triangles) {
            for (int k = 0; k < 3; k++) {
                thirds.put(
                        key(program.rowVariable(row, k), program.rowVariable(row, (k + 1) % 3)),
                        program.rowVariable(row, (k + 2) % 3));
            }
        }
        int items = sides.length + 2;
        int[][] pairs = new int[items][items];
        pairs[0][1] = base;
        for (int v = 2; v < items; v++) {
            boolean meetsFirstItem = v == 2 || thirds.containsKey(key(sides[0], sides[v - 2]));
            pairs[0][v] = meetsFirstItem ? sides[v - 2] : thirds.getOrDefault(key(base, sides[v - 2]), -1);
        }
        boolean[] seen = new boolean[program.size];
        for (int v = 1; v < items; v++) {
            for (int w = 0; w < v; w++) {
                int variable = w == 0 ? pairs[0][v] : thirds.getOrDefault(key(pairs[0][v], pairs[0][w]), -1);
                if (variable < 0 || seen[variable] || program.definitions().isDefined(variable)) {
                    return Optional.empty();
                }
                seen[variable] = true;
                pairs[v][w] = variable;
                pairs[w][v] = variable;
            }
        }
        return Optional.of(pairs);
    }

    /** Returns 1 for a row {@code a + b - c <= 1} of bits, 0 for {@code a + b - c >= 0}, and otherwise -1. */
    private static int together(Program program, int row) {
        if (program.rowSize(row) != 3 || !program.hard[row] || program.rows[row].isQuadratic()) {
            return -1;
        }
        double sum = 0;
        for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1]; k++) {
            int e = program.rowEntries[k];
            if (Math.abs(program.entryValue[e]) != program.rowScale[row] || !program.isBit(program.entryVariable[e])) {
                return -1;
            }
            sum += program.entryValue[e];
        }
        boolean twoOnesFail = program.violation(row, 2 * sum) > 0;
        boolean loneOneFails = program.violation(row, -sum) > 0;
        boolean fits =
                Math.abs(sum) == program.rowScale[row] && program.violation(row, 0) + program.violation(row, sum) == 0;
        return fits && twoOnesFail != loneOneFails ? (twoOnesFail ? 1 : 0) : -1;
    }

    private static long triangleRows(long items) {
        return items * (items - 1) * (items - 2) / 2;
    }

    private static long key(int first, int second) {
        // An odd factor keeps the keys distinct, and spreads hash codes that would be the two halves' XOR.
        return ((long) Math.min(first, second) << Integer.SIZE | Math.max(first, second)) * 0x9E3779B97F4A7C15L;
    }

    public int items() {
        return pairs.length;
    }

    /** Returns the variable that says whether two different items are together. */
    public int pair(int item, int other) {
        return pairs[item][other];
    }

    public boolean isPair(int variable) {
        return places[variable] >= 0;
    }

    /** Draws a regrouping of the two items of a pair that suits where a move leaves them. */
    public Regrouping draw(int pair, Move move, SplittableRandom random) {
        int first = places[pair] / pairs.length;
        int second = places[pair] % pairs.length;
        Kind kind = move.target(pair) == together ? Kind.LEAVE : random.nextBoolean() ? Kind.JOIN : Kind.SWAP;
        return random.nextBoolean() ? new Regrouping(kind, first, second) : new Regrouping(kind, second, first);
    }

    /** Adds a regrouping to a move, after those that it holds already. A partition stays one. */
    public void add(Regrouping regrouping, Move move) {
        int[] own = pairs[regrouping.item()];
        int[] theirs = pairs[regrouping.other()];
        Kind kind = regrouping.kind();
        for (int k = 0; k < pairs.length; k++) {
            if (k != regrouping.item() && k != regrouping.other()) {
                double old = move.target(own[k]);
                move.assign(own[k], kind == Kind.LEAVE ? 1 - together : move.target(theirs[k]));
                if (kind == Kind.SWAP) {
                    move.assign(theirs[k], old);
                }
            }
        }
        if (kind != Kind.SWAP) {
            move.assign(own[regrouping.other()], kind == Kind.JOIN ? together : 1 - together);
        }
    }
}
