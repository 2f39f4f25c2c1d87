package dev.splitq.annealer.internal.embed;

import static dev.splitq.annealer.internal.topology.Topology.HORIZONTAL;
import static dev.splitq.annealer.internal.topology.Topology.NONE;
import static dev.splitq.annealer.internal.topology.Topology.VERTICAL;

import dev.splitq.annealer.internal.topology.Topology;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the best native cliques of one width, by the dynamic programme of Boothby, King and Roy, "Fast clique minor
 * generation in Chimera qubit connectivity graphs" (2016), on the cell grid that all three lattices share.
 *
 * <p>Chains are L-shaped. Step i adds a bundle of them whose vertical arms span i rows and whose horizontal arms span
 * {@code width - i + 1} columns. Each step takes one more row and gives up one column, so every later bundle crosses
 * every earlier one. A state is the top row and left column of what remains. It takes O(cells² · width · shore) time.
 *
 * <p>Dead qubits and dead couplers along a line are avoided. A dead coupler at a crossing is left to {@link Chains}.
 */
final class EllSearch {
    /** A chain's score, less one for each of its qubits: most chains first, then fewest qubits. */
    private static final int CHAIN_SCORE = 1 << 16;

    private static final int ADDS_TOP_ROW = 1;
    private static final int DROPS_LEFT_COLUMN = 2;

    private final WorkingGraph graph;
    private final Topology lattice;
    private final int width;
    private final int side;
    private final byte[][] moves;
    private final int[] scores;

    /** Searches the qubits from which {@code reach} was made. */
    EllSearch(WorkingGraph graph, int[][][] reach, int width) {
        this.graph = graph;
        this.lattice = graph.topology();
        this.width = width;
        this.side = lattice.cells() + 1;
        this.moves = new byte[width + 1][side * side];
        int[] best = new int[side * side];
        for (int step = 1; step <= width; step++) {
            best = advance(best, step, arms(reach, HORIZONTAL, width - step + 1), arms(reach, VERTICAL, step));
        }
        scores = best;
    }

    /** Returns, for each orientation, line and cell, how many cells the line runs on from there over free qubits. */
    static int[][][] reach(WorkingGraph graph, boolean[] free) {
        Topology lattice = graph.topology();
        int[][][] reach = new int[2][lattice.cells() * lattice.shore()][lattice.cells()];
        for (int u = 0; u < 2; u++) {
            for (int line = 0; line < reach[u].length; line++) {
                int following = NONE;
                for (int cell = lattice.cells() - 1; cell >= 0; cell--) {
                    int qubit = lattice.qubitAt(u, line, cell);
                    if (qubit != NONE && free[qubit]) {
                        boolean joined = following != NONE && (following == qubit || graph.coupled(qubit, following));
                        reach[u][line][cell] = joined ? reach[u][line][cell + 1] + 1 : 1;
                    }
                    following = qubit;
                }
            }
        }
        return reach;
    }

    /** For each row or column and first cell: how many lines can carry an arm, and the qubits that one takes. */
    private Arms arms(int[][][] reach, int orientation, int span) {
        Arms arms = new Arms(new int[side * side], new int[side * side]);
        for (int line = 0; line < reach[orientation].length; line++) {
            int[] runs = reach[orientation][line];
            int base = line / lattice.shore() * side;
            for (int cell = 0; cell + span <= runs.length; cell++) {
                if (runs[cell] >= span && arms.lines[base + cell]++ == 0) {
                    int first = lattice.firstCell(lattice.qubitAt(orientation, line, cell));
                    arms.qubits[base + cell] = (cell + span - 1 - first) / lattice.qubitLength() + 1;
                }
            }
        }
        return arms;
    }

    private int[] advance(int[] before, int step, Arms across, Arms down) {
        int columns = width - step + 1;
        int[] after = new int[side * side];
        Arrays.fill(after, -1);
        for (int top = 0; top + step < side; top++) {
            for (int left = 0; left + columns < side; left++) {
                for (int move = 0; move < 4; move++) {
                    boolean addsTop = (move & ADDS_TOP_ROW) != 0;
                    boolean dropsLeft = (move & DROPS_LEFT_COLUMN) != 0;
                    int row = (addsTop ? top : top + step - 1) * side + left;
                    int column = (dropsLeft ? left : left + columns - 1) * side + top;
                    int chains = Math.min(across.lines[row], down.lines[column]);
                    int score = before[(addsTop ? top + 1 : top) * side + left]
                            + chains * (CHAIN_SCORE - across.qubits[row] - down.qubits[column]);
                    int state = top * side + (dropsLeft ? left + 1 : left);
                    if (score > after[state]) {
                        after[state] = score;
                        moves[step][state] = (byte) move;
                    }
                }
            }
        }
        return after;
    }

    /** Returns the final state with the most chains. */
    int bestState() {
        int best = 0;
        for (int state = 1; state < scores.length; state++) {
            best = scores[state] > scores[best] ? state : best;
        }
        return best;
    }

    /** Returns the final states with at least {@code size} chains: short chains first, then in reading order. */
    List<Integer> statesWith(int size) {
        return IntStream.range(0, scores.length)
                .filter(state -> chainCount(state) >= size)
                .boxed()
                .sorted(Comparator.comparingInt(
                        state -> 2 * (chainCount(state) * CHAIN_SCORE - scores[state]) / chainCount(state)))
                .toList();
    }

    int chainCount(int state) {
        return (scores[state] + CHAIN_SCORE - 1) / CHAIN_SCORE;
    }

    /** Returns a final state's chains, as far as their qubits are still free, or none if fewer than {@code least}. */
    List<int[]> chains(int state, boolean[] free, int least) {
        List<int[]> chains = new ArrayList<>();
        int top = state / side;
        int left = state % side;
        for (int step = width; step >= 1; step--) {
            if (chains.size() + step * lattice.shore() < least) {
                return List.of();
            }
            int move = moves[step][top * side + left];
            boolean addsTop = (move & ADDS_TOP_ROW) != 0;
            boolean dropsLeft = (move & DROPS_LEFT_COLUMN) != 0;
            int columns = width - step + 1;
            left -= dropsLeft ? 1 : 0;
            List<int[]> across = freeArms(HORIZONTAL, addsTop ? top : top + step - 1, left, columns, free);
            List<int[]> down = freeArms(VERTICAL, dropsLeft ? left : left + columns - 1, top, step, free);
            // Short arms are paired with long ones, which evens the chains out.
            Collections.reverse(down.subList(0, Math.min(across.size(), down.size())));
            for (int[] arm : across) {
                int corner = arm[dropsLeft ? 0 : arm.length - 1];
                for (int k = 0; k < down.size(); k++) {
                    if (graph.coupled(corner, down.get(k)[addsTop ? 0 : down.get(k).length - 1])) {
                        chains.add(Chains.join(arm, down.remove(k)));
                        break;
                    }
                }
            }
            top += addsTop ? 1 : 0;
        }
        return chains.size() < least ? List.of() : chains;
    }

    private List<int[]> freeArms(int orientation, int rowOrColumn, int from, int span, boolean[] free) {
        List<int[]> arms = new ArrayList<>();
        int[] arm = new int[span];
        for (int lane = 0; lane < lattice.shore(); lane++) {
            int count = 0;
            int cell = from;
            while (cell < from + span) {
                int qubit = lattice.qubitAt(orientation, rowOrColumn * lattice.shore() + lane, cell);
                if (qubit == NONE || !free[qubit] || (count > 0 && !graph.coupled(arm[count - 1], qubit))) {
                    break;
                }
                arm[count++] = qubit;
                cell = lattice.firstCell(qubit) + lattice.qubitLength();
            }
            if (cell >= from + span) {
                arms.add(Arrays.copyOf(arm, count));
            }
        }
        arms.sort(Comparator.comparingInt(qubits -> qubits.length));
        return arms;
    }

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Arms(int[] lines, int[] qubits) {}
}
