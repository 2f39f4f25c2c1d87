package dev.splitq.internal.structure;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.structure.ProductForm.Matrix;
import dev.splitq.internal.structure.ProductForm.Parts;
import dev.splitq.model.Couplings;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Factors the products over a permutation into flows and distances, in a few passes over the terms.
 *
 * <p>Index the terms by a pair of items and a pair of positions. Exchanging the two positions splits them into an even and
 * an odd part, and they have the product form exactly if both parts have rank one. So the two slices through any nonzero
 * term give a part's factors, which are then checked against every term. Products within a line or a column are 0 at every
 * feasible point, and are ignored.
 */
final class Factoring {
    /** The share by which a term may differ from its factors, as when a file has rounded it to six digits. */
    static final double PRECISION = 1e-5;

    /** A term below this share of the largest is a residue of rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    /** Each pivot fills in what missing cells, or a part that was 0 there, hid from those before it. */
    private static final int MOST_PIVOTS = 24;

    /** Two matrices of this many cells for each bit are still linear in the model. */
    private static final int MOST_CELLS_PER_BIT = 64;

    private record Term(int item, int position, int otherItem, int otherPosition) {}

    private final int[][] cells;
    private final Bits bits;
    private final Couplings couplings;
    private final int items;
    private final int positions;

    /** Each bit's item in the high half and its position in the low half, and -1 for other variables. */
    private final int[] places;

    private final Parts flows;
    private final Parts distances;
    private double negligible;

    private Factoring(int[][] cells, Bits bits, int[] places) {
        this.cells = cells;
        this.bits = bits;
        this.places = places;
        couplings = bits.couplings;
        items = cells.length;
        positions = cells[0].length;
        flows = new Parts(new Matrix(items), new Matrix(items));
        distances = new Parts(new Matrix(positions), new Matrix(positions));
    }

    /** Returns the factors, or null if there are no products, they have another form, or time runs out. */
    static @Nullable ProductForm of(int[][] cells, Bits bits, int[] places, Meter meter) {
        if (cells[0].length > Math.min(Short.MAX_VALUE, MOST_CELLS_PER_BIT * cells.length)) {
            return null;
        }
        Factoring factoring = new Factoring(cells, bits, places);
        factoring.markPlaces(true);
        ProductForm form = factoring.factor(meter);
        factoring.markPlaces(false);
        return form;
    }

    private void markPlaces(boolean marked) {
        for (int i = 0; i < items; i++) {
            for (int p = 0; p < positions; p++) {
                if (cells[i][p] >= 0) {
                    places[cells[i][p]] = marked ? i << Short.SIZE | p : -1;
                }
            }
        }
    }

    private @Nullable ProductForm factor(Meter meter) {
        Term pivot = largeTerm();
        for (int round = 0; pivot != null && round < MOST_PIVOTS && !meter.expired(); round++) {
            double[][] byPositions = positionSlice(pivot.item, pivot.otherItem);
            double[][] byItems = itemSlice(pivot.position, pivot.otherPosition);
            boolean even = extend(flows.even(), distances.even(), 1, pivot, byItems, byPositions);
            boolean odd = extend(flows.odd(), distances.odd(), -1, pivot, byItems, byPositions);
            if (!even && !odd) {
                return null;
            }
            pivot = wrongTerm(meter);
            if (pivot == null) {
                return meter.expired() ? null : new ProductForm(flows, distances);
            }
        }
        return null;
    }

    /** Returns the largest term of the first item that has any, whose factors rounding spoils little. */
    private @Nullable Term largeTerm() {
        Term best = null;
        double largest = 0;
        for (int i = 0; i < items && best == null; i++) {
            for (int p = 0; p < positions; p++) {
                int bit = cells[i][p];
                for (int k = bit < 0 ? 0 : couplings.start(bit); bit >= 0 && k < couplings.end(bit); k++) {
                    int place = places[couplings.neighbour(k)];
                    double size = Math.abs(bits.pairCost(bit, k));
                    negligible = Math.max(negligible, NEGLIGIBLE * size);
                    if (size > largest && place >= 0 && item(place) != i && position(place) != p) {
                        largest = size;
                        best = new Term(i, p, item(place), position(place));
                    }
                }
            }
            best = largest > negligible ? best : null;
        }
        return best;
    }

    /** Returns the terms of two items at each pair of positions, with NaN where a cell is missing. */
    private double[][] positionSlice(int item, int other) {
        double[][] slice = new double[positions][positions];
        for (int p = 0; p < positions; p++) {
            int bit = cells[item][p];
            Arrays.setAll(slice[p], q -> bit < 0 || cells[other][q] < 0 ? Double.NaN : 0);
            for (int k = bit < 0 ? 0 : couplings.start(bit); bit >= 0 && k < couplings.end(bit); k++) {
                int place = places[couplings.neighbour(k)];
                if (place >= 0 && item(place) == other) {
                    slice[p][position(place)] = bits.pairCost(bit, k);
                }
            }
        }
        return slice;
    }

    /** Returns the terms of each pair of items at two positions, with NaN where a cell is missing. */
    private double[][] itemSlice(int position, int other) {
        double[][] slice = new double[items][items];
        for (int i = 0; i < items; i++) {
            int bit = cells[i][position];
            Arrays.setAll(slice[i], j -> bit < 0 || cells[j][other] < 0 ? Double.NaN : 0);
            for (int k = bit < 0 ? 0 : couplings.start(bit); bit >= 0 && k < couplings.end(bit); k++) {
                int place = places[couplings.neighbour(k)];
                if (place >= 0 && position(place) == other) {
                    slice[i][item(place)] = bits.pairCost(bit, k);
                }
            }
        }
        return slice;
    }

    /** Fills in a part's factors from the slices through a pivot, and returns whether that told anything new. */
    private boolean extend(
            Matrix flow, Matrix distance, int parity, Term pivot, double[][] byItems, double[][] byPositions) {
        double[] pivotFlows = flow.cells[pivot.item];
        boolean news = false;
        if (flow.largest() == 0) {
            news = fill(distance, byPositions, parity, 1);
            pivotFlows[pivot.otherItem] = news ? 1 : 0;
            flow.cells[pivot.otherItem][pivot.item] = news ? parity : 0;
        }
        double[] pivotDistances = distance.cells[pivot.position];
        news |= fill(flow, byItems, parity, pivotDistances[pivot.otherPosition]);
        news |= fill(distance, byPositions, parity, pivotFlows[pivot.otherItem]);
        return news;
    }

    /** Sets the cells of a factor that are still 0 from a slice, given the other factor's value along that slice. */
    private boolean fill(Matrix factor, double[][] slice, int parity, double other) {
        boolean news = false;
        for (int a = 0; a < slice.length && other != 0; a++) {
            for (int b = 0; b < a; b++) {
                double forth = slice[a][b];
                double back = slice[b][a];
                double part = forth + parity * back;
                double noise = PRECISION / 4 * (Math.abs(forth) + Math.abs(back)) + negligible;
                if (factor.cells[a][b] == 0 && Math.abs(part) > noise) {
                    factor.cells[a][b] = part / (4 * other);
                    factor.cells[b][a] = parity * factor.cells[a][b];
                    news = true;
                }
            }
        }
        return news;
    }

    /** Returns a term that the model and the factors disagree on, or null if there is none or time runs out. */
    private @Nullable Term wrongTerm(Meter meter) {
        int[][] partners = support(flows);
        int[][] nearby = support(distances);
        double[] row = new double[items * positions];
        for (int i = 0; i < items && !meter.expired(); i++) {
            for (int p = 0; p < positions; p++) {
                if (cells[i][p] >= 0) {
                    Term wrong = wrongTerm(i, p, partners[i], nearby[p], row);
                    if (wrong != null) {
                        return wrong;
                    }
                    meter.add(couplings.degree(cells[i][p]));
                }
            }
        }
        return null;
    }

    /** Checks one bit's terms with later items. The row is scratch space, which is all 0 before and after a success. */
    private @Nullable Term wrongTerm(int i, int p, int[] partners, int[] nearby, double[] row) {
        int bit = cells[i][p];
        int unmatched = 0;
        for (int k = couplings.start(bit), end = couplings.end(bit); k < end; k++) {
            int place = places[couplings.neighbour(k)];
            if (item(place) > i && position(place) != p) {
                double cost = bits.pairCost(bit, k);
                if (Math.abs(cost) > negligible) {
                    row[item(place) * positions + position(place)] = cost;
                    unmatched++;
                }
            }
        }
        double[] evenDistances = distances.even().cells[p];
        double[] oddDistances = distances.odd().cells[p];
        for (int j : partners) {
            double evenFlow = 2 * flows.even().cells[i][j];
            double oddFlow = 2 * flows.odd().cells[i][j];
            for (int n = 0; j > i && n < nearby.length; n++) {
                int q = nearby[n];
                double even = evenFlow * evenDistances[q];
                double odd = oddFlow * oddDistances[q];
                double actual = row[j * positions + q];
                double allowed = PRECISION * (Math.abs(even) + Math.abs(odd)) + negligible;
                if (Math.abs(actual - even - odd) > allowed && cells[j][q] >= 0) {
                    return new Term(i, p, j, q);
                }
                unmatched -= actual != 0 ? 1 : 0;
                row[j * positions + q] = 0;
            }
        }
        for (int cell = 0; unmatched > 0 && cell < row.length; cell++) {
            if (row[cell] != 0) {
                return new Term(i, p, cell / positions, cell % positions);
            }
        }
        return null;
    }

    private static int[][] support(Parts parts) {
        double[][] even = parts.even().cells;
        double[][] odd = parts.odd().cells;
        int[][] support = new int[even.length][];
        Arrays.setAll(
                support,
                a -> IntStream.range(0, even.length)
                        .filter(b -> even[a][b] != 0 || odd[a][b] != 0)
                        .toArray());
        return support;
    }

    private static int item(int place) {
        return place >> Short.SIZE;
    }

    private static int position(int place) {
        return (short) place;
    }
}
