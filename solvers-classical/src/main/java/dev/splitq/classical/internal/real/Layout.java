package dev.splitq.classical.internal.real;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Groups a program's real variables into {@link Polytope}s: the connected components under its rows. */
final class Layout {
    /** About 64 MB of tableaus. */
    private static final long MAX_CELLS = 1 << 23;

    private final Program program;
    private final int[] groupOfVariable;
    private final int[] groupOfRow;
    private final int[] places;
    private final List<Group> groups = new ArrayList<>();

    private record Group(List<Integer> variables, List<Integer> rows, List<Integer> boundingRows) {}

    Layout(Program program) {
        this.program = program;
        groupOfVariable = new int[program.size];
        groupOfRow = new int[program.rows.length];
        places = new int[program.size];
        Arrays.fill(groupOfVariable, -1);
        Arrays.fill(groupOfRow, -1);
        for (int i = 0; i < program.size; i++) {
            if (!program.whole[i] && groupOfVariable[i] < 0) {
                groups.add(grow(i));
            }
        }
    }

    /** Returns whether the dense tableaus fit in memory. */
    boolean fits() {
        return groups.stream()
                        .mapToLong(group ->
                                (long) group.variables().size() * group.rows().size())
                        .sum()
                <= MAX_CELLS;
    }

    /** Returns the polytope of a variable, or -1 for a discrete one. */
    int ofVariable(int variable) {
        return groupOfVariable[variable];
    }

    /** Returns the polytope of a row, or -1 if it has no real variable. */
    int ofRow(int row) {
        return groupOfRow[row];
    }

    List<Constraint> discreteRows() {
        List<Constraint> rows = new ArrayList<>();
        for (int row = 0; row < groupOfRow.length; row++) {
            if (groupOfRow[row] < 0) {
                rows.add(program.rows[row]);
            }
        }
        return rows;
    }

    Polytope[] polytopes(Point point, Meter meter) {
        return groups.stream()
                .map(group -> new Polytope(
                        program,
                        point,
                        meter,
                        array(group.variables()),
                        array(group.rows()),
                        array(group.boundingRows()),
                        places))
                .toArray(Polytope[]::new);
    }

    private Group grow(int seed) {
        Group group = new Group(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        join(group, seed);
        for (int next = 0; next < group.variables().size(); next++) {
            int variable = group.variables().get(next);
            for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1]; e++) {
                if (groupOfRow[program.entryRow[e]] < 0) {
                    joinRow(group, program.entryRow[e]);
                }
            }
        }
        return group;
    }

    private void joinRow(Group group, int row) {
        groupOfRow[row] = groups.size();
        int reals = 0;
        for (int k = 0; k < program.rows[row].size(); k++) {
            int variable = program.rows[row].variable(k);
            if (!program.whole[variable]) {
                reals++;
                join(group, variable);
            }
        }
        (reals == 1 ? group.boundingRows() : group.rows()).add(row);
    }

    private void join(Group group, int variable) {
        if (groupOfVariable[variable] < 0) {
            groupOfVariable[variable] = groups.size();
            places[variable] = group.variables().size();
            group.variables().add(variable);
        }
    }

    private static int[] array(List<Integer> list) {
        return list.stream().mapToInt(Integer::intValue).toArray();
    }
}
