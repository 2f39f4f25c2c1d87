package dev.splitq.internal.structure;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.structure.ProductForm.Matrix;
import dev.splitq.internal.structure.ProductForm.Parts;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Factors the products over a permutation into flows and distances, in a few passes over the terms.
 *
 * <p>Index the terms by a pair of items and a pair of positions. Exchanging the two positions splits them into an even and
 * an odd part, and they have the product form exactly if both parts have rank one. So the two slices through a nonzero
 * term, the pivot, give a part's factors. These are checked against every term, and one that they miss is the next pivot.
 */
final class Factoring {
    /** The share by which a term may differ from its factors, as when a file has rounded it to seven digits. */
    static final double PRECISION = 1e-5;

    /** A term below this share of the first item's largest is a residue of rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    /** Each pivot fills in what missing cells, or a part that was 0 there, hid from those before it. */
    private static final int MOST_PIVOTS = 24;

    /** With up to this many positions for each item, the matrix of distances is still linear in the model. */
    private static final int MOST_POSITIONS_PER_ITEM = 64;

    private record Pair(int first, int second) {}

    private record Term(Pair items, Pair positions) {}

    private final Slices slices;
    private final Parts flows;
    private final Parts distances;

    /** One bit's products with later items. It is all 0 between uses. */
    private final double[][] row;

    private double negligible;
    private boolean exact;
    private boolean begun;
    private @Nullable Term pivot;
    private int unchecked;

    private Factoring(Slices slices) {
        this.slices = slices;
        flows = new Parts(new Matrix(slices.items), new Matrix(slices.items));
        distances = new Parts(new Matrix(slices.positions), new Matrix(slices.positions));
        row = new double[slices.items][slices.positions];
    }

    /** Returns the factors, or null if there are no products, they have another form, or time runs out. */
    static @Nullable ProductForm of(int[][] cells, Bits bits, int[] places, Meter meter) {
        if (cells[0].length > Math.min(Short.MAX_VALUE, MOST_POSITIONS_PER_ITEM * cells.length)) {
            return null;
        }
        Slices slices = new Slices(cells, bits, places);
        ProductForm form = new Factoring(slices).factor(meter);
        slices.release();
        return form;
    }

    private @Nullable ProductForm factor(Meter meter) {
        for (int p = 0; p < slices.positions; p++) {
            slices.visit(0, p, (j, q, cost) -> negligible = Math.max(negligible, NEGLIGIBLE * Math.abs(cost)));
        }
        for (int round = 0; round < MOST_PIVOTS; round++) {
            Term next = check(meter);
            if (next == null) {
                return begun && exact && !meter.expired() ? new ProductForm(flows, distances) : null;
            }
            boolean even = extend(flows.even(), distances.even(), 1, next);
            boolean odd = extend(flows.odd(), distances.odd(), -1, next);
            if (!even && !odd) {
                return null;
            }
            begun = true;
        }
        return null;
    }

    /** Fills in a part's factors from the slices through a term, and returns whether that told anything new. */
    private boolean extend(Matrix flow, Matrix distance, int parity, Term term) {
        Pair items = term.items;
        Pair positions = term.positions;
        if (flow.largest() == 0) {
            // The part's largest term is the one that rounding spoils least.
            positions = largest(slices.ofItems(items.first, items.second), parity);
            items = largest(slices.ofPositions(positions.first, positions.second), parity);
            if (items.first == items.second || !fill(distance, slices.ofItems(items.first, items.second), parity, 1)) {
                return false;
            }
        }
        double pivotDistance = distance.cells[positions.first][positions.second];
        boolean news = fill(flow, slices.ofPositions(positions.first, positions.second), parity, pivotDistance);
        double pivotFlow = flow.cells[items.first][items.second];
        return fill(distance, slices.ofItems(items.first, items.second), parity, pivotFlow) || news;
    }

    /** Returns a quarter of the even or odd part of a slice's cell, or 0 if that is unknown or lost in rounding. */
    private double part(double[][] slice, int parity, int a, int b) {
        double part = slice[a][b] + parity * slice[b][a];
        double noise = PRECISION / 4 * (Math.abs(slice[a][b]) + Math.abs(slice[b][a])) + negligible;
        return Math.abs(part) > noise ? part / 4 : 0;
    }

    /** Returns where a slice's part is largest, or a cell on the diagonal if it is 0. */
    private Pair largest(double[][] slice, int parity) {
        Pair best = new Pair(0, 0);
        double largest = 0;
        for (int a = 0; a < slice.length; a++) {
            for (int b = 0; b < a; b++) {
                if (Math.abs(part(slice, parity, a, b)) > largest) {
                    largest = Math.abs(part(slice, parity, a, b));
                    best = new Pair(a, b);
                }
            }
        }
        return best;
    }

    /** Sets the cells of a factor that are still 0 from a slice, given the other factor's value along that slice. */
    private boolean fill(Matrix factor, double[][] slice, int parity, double other) {
        boolean news = false;
        for (int a = 0; a < slice.length && other != 0; a++) {
            for (int b = 0; b < a; b++) {
                double part = part(slice, parity, a, b);
                if (factor.cells[a][b] == 0 && part != 0) {
                    factor.cells[a][b] = part / other;
                    factor.cells[b][a] = parity * part / other;
                    news = true;
                }
            }
        }
        return news;
    }

    /** Compares the model with the factors, until it meets a difference that can serve as a pivot, which it returns. */
    private @Nullable Term check(Meter meter) {
        exact = true;
        pivot = null;
        int[][] nearby = IntStream.range(0, slices.positions)
                .mapToObj(distances::support)
                .toArray(int[][]::new);
        for (int i = 0; i < slices.items && pivot == null && !meter.expired(); i++) {
            int[] partners = flows.support(i);
            for (int p = 0; p < slices.positions && pivot == null; p++) {
                if (slices.has(i, p)) {
                    meter.add(check(i, p, partners, nearby[p]));
                }
            }
        }
        return pivot;
    }

    /** Checks one bit's products with later items, and returns the work. */
    private int check(int i, int p, int[] partners, int[] nearby) {
        unchecked = 0;
        int work = slices.visit(i, p, (j, q, cost) -> {
            if (j > i && Math.abs(cost) > negligible) {
                row[j][q] = cost;
                unchecked++;
            }
        });
        for (int j : partners) {
            if (j > i) {
                compare(i, p, j, nearby);
            }
        }
        if (unchecked > 0) {
            slices.visit(i, p, (j, q, cost) -> {
                if (row[j][q] != 0) {
                    differ(i, p, j, q);
                    row[j][q] = 0;
                }
            });
        }
        return work;
    }

    private void compare(int i, int p, int j, int[] nearby) {
        double evenFlow = 2 * flows.even().cells[i][j];
        double oddFlow = 2 * flows.odd().cells[i][j];
        double[] evens = distances.even().cells[p];
        double[] odds = distances.odd().cells[p];
        double tolerance = PRECISION * (Math.abs(evenFlow) + Math.abs(oddFlow));
        double[] actual = row[j];
        for (int q : nearby) {
            double error = Math.abs(actual[q] - evenFlow * evens[q] - oddFlow * odds[q]);
            if (error > tolerance * (Math.abs(evens[q]) + Math.abs(odds[q])) + negligible && slices.has(j, q)) {
                differ(i, p, j, q);
            }
            unchecked -= actual[q] != 0 ? 1 : 0;
            actual[q] = 0;
        }
    }

    /** A pivot needs its mirror image, and one factor that is known. */
    private void differ(int i, int p, int j, int q) {
        exact = false;
        boolean known = !begun || flows.has(i, j) || distances.has(p, q);
        if (pivot == null && known && slices.has(i, q) && slices.has(j, p)) {
            pivot = new Term(new Pair(i, j), new Pair(p, q));
        }
    }
}
