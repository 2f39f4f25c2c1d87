package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.search.ExactSearch;
import dev.splitq.internal.search.FixingRule;
import dev.splitq.internal.space.Fixing;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Opens all the decisions of a few rows, such as everything that three machines do. The rows are either of one kind, told by
 * their length, or next to each other. From an infeasible solution it begins at a broken row, and mends what it can.
 */
public final class RowsTakenWhole implements FixingRule {
    /** Rows are of one kind if their lengths differ by less than this factor. */
    private static final double LIKENESS = 1.5;

    private final ExactSearch search;
    private final boolean adjacent;

    public RowsTakenWhole(ExactSearch search, boolean adjacent) {
        this.search = search;
        this.adjacent = adjacent;
    }

    @Override
    public boolean isReady() {
        return !search.awaitsFirstRelaxation();
    }

    @Override
    public void choose(Fixing fixing, Turn turn) {
        Program program = search.program();
        boolean[] decides = new boolean[program.size];
        Arrays.stream(fixing.undecided()).forEach(i -> decides[i] = true);
        boolean feasible = turn.base().score().feasible();
        IndexSet open = new IndexSet(program.size);
        IndexSet waiting = new IndexSet(program.rows.length);
        boolean[] seen = new boolean[program.rows.length];
        boolean[] spread = new boolean[program.size];
        int[] order = order(turn);
        int next = 0;
        while (open.size() < turn.size() && (next < order.length || !waiting.isEmpty())) {
            int row = waiting.isEmpty()
                    ? order[next++]
                    : waiting.get(turn.random().nextInt(waiting.size()));
            waiting.remove(row);
            seen[row] = true;
            int length = program.rowSize(row);
            int first = turn.random().nextInt(1 + length);
            for (int k = 0; k < length && open.size() < turn.size(); k++) {
                int variable = program.rowVariable(row, (first + k) % length);
                if (decides[variable]) {
                    open.add(variable);
                }
                if (adjacent && !spread[variable] && (!feasible || turn.base().values()[variable] != 0)) {
                    spread[variable] = true;
                    for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1]; e++) {
                        if (!seen[program.entryRow[e]]) {
                            waiting.add(program.entryRow[e]);
                        }
                    }
                }
            }
        }
        fixing.holdAllBut(open);
        if (!feasible) {
            fixing.makeElastic();
        }
    }

    /** Returns all rows in a random order: first the broken ones, and then those of one kind. */
    private int[] order(Turn turn) {
        Program program = search.program();
        SplittableRandom random = turn.random();
        double[] activities = program.activities(turn.base().values());
        int usual = program.rowEntries.length == 0
                ? 0
                : program.rowSize(program.entryRow[random.nextInt(program.rowEntries.length)]);
        long[] keys = new long[program.rows.length];
        for (int row = 0; row < keys.length; row++) {
            boolean broken = program.hard[row] && !program.rows[row].admits(activities[row]);
            boolean alike = program.rowSize(row) <= LIKENESS * usual && usual <= LIKENESS * program.rowSize(row);
            long rank = (broken ? 0L : alike ? 1L : 2L) << Short.SIZE | random.nextInt(1 << Short.SIZE);
            keys[row] = rank << Integer.SIZE | row;
        }
        Arrays.sort(keys);
        return IntStream.range(0, keys.length).map(k -> (int) keys[k]).toArray();
    }
}
