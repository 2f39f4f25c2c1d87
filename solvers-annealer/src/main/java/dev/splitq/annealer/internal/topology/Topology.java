package dev.splitq.annealer.internal.topology;

import dev.splitq.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A perfect Chimera, Pegasus or Zephyr lattice, in D-Wave's linear qubit numbering. Immutable.
 *
 * <p>All three have one geometry. A square grid of cells is crossed by vertical and horizontal lines, {@link #shore()}
 * of each to a cell. A qubit is a piece of a line, one, six or two cells long. Qubits are coupled where they cross,
 * where they follow each other on a line and, except in Chimera, where they lie side by side on a pair of lines.
 */
public final class Topology {
    public static final List<String> FAMILIES = List.of("pegasus", "zephyr", "chimera");
    public static final int VERTICAL = 0;
    public static final int HORIZONTAL = 1;
    public static final int NONE = -1;

    private static final int MAX_SHAPE = 64;
    private static final int[][] PEGASUS_OFFSETS = {{1, 5, 3}, {3, 1, 5}};

    private final String family;
    private final List<Integer> shape;
    private final int cells;
    private final int shore;
    private final int length;
    private final int[][][] qubitAt;
    private final int[] orientations;
    private final int[] lines;
    private final int[] firstCells;

    private Topology(String family, List<Integer> shape, int cells, int shore, int length, int indexSpace) {
        this.family = family;
        this.shape = List.copyOf(shape);
        this.cells = cells;
        this.shore = shore;
        this.length = length;
        qubitAt = new int[2][cells * shore][cells];
        Arrays.stream(qubitAt).flatMap(Arrays::stream).forEach(line -> Arrays.fill(line, NONE));
        orientations = new int[indexSpace];
        Arrays.fill(orientations, NONE);
        lines = new int[indexSpace];
        firstCells = new int[indexSpace];
    }

    /** Returns the lattice of a given size, or with 0 that of the family's largest chip: P16, Z12 or C16. */
    public static Topology ofSize(String family, int size) {
        int m = size != 0 ? size : family.equals("zephyr") ? 12 : 16;
        return of(family, List.of(m));
    }

    /** Returns the lattice that a solver's {@code topology} property names. */
    public static Topology of(String family, List<Integer> shape) {
        if (shape.isEmpty() || shape.stream().anyMatch(side -> side < 1 || side > MAX_SHAPE)) {
            throw new InvalidInputException("a lattice cannot have the shape " + shape);
        }
        int m = shape.get(0);
        return switch (family) {
            case "chimera" -> chimera(m, shape.size() > 1 ? shape.get(1) : m, shape.size() > 2 ? shape.get(2) : 4);
            case "pegasus" -> pegasus(m);
            case "zephyr" -> zephyr(m, shape.size() > 1 ? shape.get(1) : 4);
            default ->
                throw new InvalidInputException(
                        "the topology must be one of " + String.join(", ", FAMILIES) + ", not '" + family + "'");
        };
    }

    private static Topology chimera(int m, int n, int t) {
        Topology lattice = new Topology("chimera", List.of(m, n, t), Math.max(m, n), t, 1, 2 * m * n * t);
        for (int q = 0; q < lattice.indexSpace(); q++) {
            int u = q / t % 2;
            int column = q / (2 * t) % n;
            int row = q / (2 * t) / n;
            lattice.place(q, u, t * (u == VERTICAL ? column : row) + q % t, u == VERTICAL ? row : column);
        }
        return lattice;
    }

    private static Topology pegasus(int m) {
        if (m < 2) {
            throw new InvalidInputException("a Pegasus lattice has size 2 or more");
        }
        Topology lattice = new Topology("pegasus", List.of(m), 6 * m, 2, 6, 24 * m * (m - 1));
        for (int q = 0; q < lattice.indexSpace(); q++) {
            int line = q / (m - 1) % (12 * m);
            int u = q / (m - 1) / (12 * m);
            if (line >= 2 && line < 12 * m - 2) {
                lattice.place(q, u, line, 6 * (q % (m - 1)) + PEGASUS_OFFSETS[u][line % 12 / 4]);
            }
        }
        return lattice;
    }

    private static Topology zephyr(int m, int t) {
        int lineCount = 2 * t * (2 * m + 1);
        Topology lattice = new Topology("zephyr", List.of(m, t), 2 * m + 1, 2 * t, 2, 2 * lineCount * m);
        for (int q = 0; q < lattice.indexSpace(); q++) {
            int line = q / m % lineCount;
            lattice.place(q, q / m / lineCount, line, 2 * (q % m) + line % 2);
        }
        return lattice;
    }

    private void place(int qubit, int orientation, int line, int firstCell) {
        orientations[qubit] = orientation;
        lines[qubit] = line;
        firstCells[qubit] = firstCell;
        Arrays.fill(qubitAt[orientation][line], firstCell, firstCell + length, qubit);
    }

    public String family() {
        return family;
    }

    public List<Integer> shape() {
        return shape;
    }

    /** Returns one more than the highest possible qubit number. Pegasus leaves some numbers unused. */
    public int indexSpace() {
        return orientations.length;
    }

    /** Returns the side of the grid. */
    public int cells() {
        return cells;
    }

    /** Returns how many lines of one orientation cross a cell. */
    public int shore() {
        return shore;
    }

    /** Returns how many cells a qubit spans. */
    public int qubitLength() {
        return length;
    }

    public boolean has(int qubit) {
        return qubit >= 0 && qubit < indexSpace() && orientations[qubit] != NONE;
    }

    /** Returns the qubit that a line has in its {@code cell}th cell, or {@link #NONE}. */
    public int qubitAt(int orientation, int line, int cell) {
        return qubitAt[orientation][line][cell];
    }

    /** Returns the first cell of its line that a qubit covers. */
    public int firstCell(int qubit) {
        return firstCells[qubit];
    }

    /** Returns the cell that holds a qubit's centre. Cells are numbered row after row. */
    public int centre(int qubit) {
        int along = firstCells[qubit] + length / 2;
        int across = lines[qubit] / shore;
        return orientations[qubit] == VERTICAL ? along * cells + across : across * cells + along;
    }

    /** Returns which half of a Zephyr qubit, 0 or 1, its coupler to a neighbour is attached to. */
    public int half(int qubit, int neighbour) {
        int cell = orientations[qubit] == orientations[neighbour] ? firstCells[neighbour] : lines[neighbour] / shore;
        return cell > firstCells[qubit] ? 1 : 0;
    }

    /** Returns the lattice with every qubit and coupler working. */
    public WorkingGraph perfect() {
        int[] qubits = IntStream.range(0, indexSpace()).filter(this::has).toArray();
        List<int[]> couplers = new ArrayList<>();
        for (int qubit : qubits) {
            int last = qubit;
            for (int neighbour : neighbours(qubit)) {
                if (neighbour > last) {
                    couplers.add(new int[] {qubit, neighbour});
                    last = neighbour;
                }
            }
        }
        return new WorkingGraph(this, qubits, couplers.toArray(int[][]::new));
    }

    /** The list ascends, and may also hold repeats and {@link #NONE}. */
    private int[] neighbours(int qubit) {
        int u = orientations[qubit];
        int line = lines[qubit];
        int end = firstCells[qubit] + length;
        int[] found = new int[length * (shore + 1) + 2];
        int count = 0;
        for (int cell = firstCells[qubit]; cell < end; cell++) {
            for (int lane = 0; lane < shore; lane++) {
                found[count++] = qubitAt[1 - u][cell * shore + lane][line / shore];
            }
            found[count++] = family.equals("chimera") ? NONE : qubitAt[u][line ^ 1][cell];
        }
        found[count++] = firstCells[qubit] > 0 ? qubitAt[u][line][firstCells[qubit] - 1] : NONE;
        found[count] = end < cells ? qubitAt[u][line][end] : NONE;
        Arrays.sort(found);
        return found;
    }
}
