package dev.splitq.annealer.internal.embed;

import dev.splitq.annealer.internal.topology.Topology;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Finds open space on a chip, as an empty square of the lattice's cells, in time linear in the chip. */
final class Vacancies {
    /** A variable's chain, and its share of the gaps between chains. */
    private static final double QUBITS_PER_VARIABLE = 3;

    private final WorkingGraph graph;
    private final int cells;
    private final int[] centres;

    /** For each cell, the side of the largest empty square whose last cell it is. */
    private final int[] sides;

    Vacancies(WorkingGraph graph) {
        this.graph = graph;
        cells = graph.topology().cells();
        centres = Arrays.stream(graph.qubits()).map(graph.topology()::centre).toArray();
        sides = new int[cells * cells];
    }

    /**
     * Returns a free qubit in the middle of the first square that could hold some variables, or else of the largest. It
     * is {@link Topology#NONE} if no qubit is free.
     */
    int seedFor(int variables, IntPredicate free) {
        int[] qubits = graph.qubits();
        Arrays.fill(sides, 1);
        for (int k = 0; k < qubits.length; k++) {
            sides[centres[k]] &= free.test(qubits[k]) ? 1 : 0;
        }
        int corner = lastCellOfSquare(cells * Math.sqrt(QUBITS_PER_VARIABLE * variables / qubits.length));
        int row = corner / cells - sides[corner] / 2;
        int column = corner % cells - sides[corner] / 2;
        int nearest = Topology.NONE;
        int least = Integer.MAX_VALUE;
        for (int k = 0; k < qubits.length; k++) {
            int distance = Math.abs(centres[k] / cells - row) + Math.abs(centres[k] % cells - column);
            if (distance < least && free.test(qubits[k])) {
                least = distance;
                nearest = qubits[k];
            }
        }
        return nearest;
    }

    private int lastCellOfSquare(double wantedSide) {
        int best = 0;
        for (int cell = 0; cell < sides.length && sides[best] < wantedSide; cell++) {
            if (sides[cell] > 0 && cell >= cells && cell % cells > 0) {
                sides[cell] += Math.min(sides[cell - 1], Math.min(sides[cell - cells], sides[cell - cells - 1]));
            }
            best = sides[cell] > sides[best] ? cell : best;
        }
        return best;
    }
}
