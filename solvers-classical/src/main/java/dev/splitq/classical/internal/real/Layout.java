package dev.splitq.classical.internal.real;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Groups a program's real variables into the connected components under its rows, and sorts the rows into three kinds. A
 * discrete row has no real. A bounding row, such as an indicator's, is linear with one real. The rest are linking rows.
 */
final class Layout {
    /**
     * One component.
     *
     * @param links its linking rows, by their positions among all of those
     * @param bounds its bounding rows, by their indices in the program
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Group(int[] variables, int[] links, int[] bounds) {}

    final List<Group> groups = new ArrayList<>();

    private final Program program;
    private final int[] groupOfVariable;
    private final int[] groupOfRow;
    private final List<Integer> linkingRows = new ArrayList<>();

    /**
     * Lays a program out.
     *
     * @param convex whether its reals have one minimum, which is found sooner if products also join them
     */
    Layout(Program program, boolean convex) {
        this.program = program;
        groupOfVariable = new int[program.size];
        groupOfRow = new int[program.rows.length];
        Arrays.fill(groupOfVariable, -1);
        Arrays.fill(groupOfRow, -1);
        for (int i = 0; i < program.size; i++) {
            if (program.isReal(i) && groupOfVariable[i] < 0) {
                groups.add(grow(i, convex));
            }
        }
    }

    /** Returns the group of a variable, or -1 for a discrete one. */
    int ofVariable(int variable) {
        return groupOfVariable[variable];
    }

    /** Returns the group of a row, or -1 for a discrete one. */
    int ofRow(int row) {
        return groupOfRow[row];
    }

    /** Returns the program's index of a linking row. */
    int rowOfLink(int link) {
        return linkingRows.get(link);
    }

    List<Constraint> linkingRows() {
        return linkingRows.stream().map(row -> program.rows[row]).toList();
    }

    List<Constraint> discreteRows() {
        return IntStream.range(0, groupOfRow.length)
                .filter(row -> groupOfRow[row] < 0)
                .mapToObj(row -> program.rows[row])
                .toList();
    }

    private Group grow(int seed, boolean byProducts) {
        List<Integer> variables = new ArrayList<>();
        IntStream.Builder bounds = IntStream.builder();
        int firstLink = linkingRows.size();
        join(variables, seed);
        for (int next = 0; next < variables.size(); next++) {
            int variable = variables.get(next);
            for (int k = program.couplings.start(variable); byProducts && k < program.couplings.end(variable); k++) {
                if (program.isReal(program.couplings.neighbour(k))) {
                    join(variables, program.couplings.neighbour(k));
                }
            }
            for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1]; e++) {
                int row = program.entryRow[e];
                if (groupOfRow[row] >= 0) {
                    continue;
                }
                if (joinRow(variables, row) == 1 && !program.rows[row].isQuadratic()) {
                    bounds.add(row);
                } else {
                    linkingRows.add(row);
                }
            }
        }
        return new Group(
                variables.stream().mapToInt(Integer::intValue).toArray(),
                IntStream.range(firstLink, linkingRows.size()).toArray(),
                bounds.build().toArray());
    }

    /** Returns the number of the row's reals. */
    private int joinRow(List<Integer> variables, int row) {
        groupOfRow[row] = groups.size();
        int reals = 0;
        for (int k = 0; k < program.rowSize(row); k++) {
            if (program.isReal(program.rowVariable(row, k))) {
                reals++;
                join(variables, program.rowVariable(row, k));
            }
        }
        return reals;
    }

    private void join(List<Integer> variables, int variable) {
        if (groupOfVariable[variable] < 0) {
            groupOfVariable[variable] = groups.size();
            variables.add(variable);
        }
    }
}
