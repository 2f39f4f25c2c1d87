package dev.splitq.internal.paper;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.subproblem.Substitution.Demand;
import dev.splitq.internal.subproblem.Substitution.RowRule;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The paper's scheme for capacity rows: each block must place a share of the count in proportion to its size. Blocks are
 * then independent, and any concatenation of their feasible solutions is feasible.
 */
final class Shares {
    private record Key(int row, int block) {}

    private final Program program;
    private final Map<Key, Demand> demands = new HashMap<>();

    private Shares(Program program) {
        this.program = program;
    }

    /** Returns the shares, unless some hard row that runs between blocks is not a capacity row. */
    static Optional<Shares> of(Program program, List<int[]> blocks) {
        int[] blockOf = new int[program.size];
        for (int k = 0; k < blocks.size(); k++) {
            for (int i : blocks.get(k)) {
                blockOf[i] = k;
            }
        }
        Shares shares = new Shares(program);
        for (int r = 0; r < program.rows.length; r++) {
            Constraint row = program.rows[r];
            Map<Integer, Integer> sizes = new TreeMap<>();
            for (int t = 0; t < program.rowSize(r); t++) {
                sizes.merge(blockOf[program.rowVariable(r, t)], 1, Integer::sum);
            }
            if (row.isHard() && sizes.size() > 1 && (row.isQuadratic() || !shares.apportion(r, sizes))) {
                return Optional.empty();
            }
        }
        return Optional.of(shares);
    }

    RowRule ruleFor(int block) {
        return (row, rest) -> demands.getOrDefault(new Key(row, block), Demand.remainder(program.rows[row], rest));
    }

    /** Shares out a row that counts binaries. A count of one has no shares to speak of: it is a choice between blocks. */
    private boolean apportion(int r, Map<Integer, Integer> sizes) {
        Constraint row = program.rows[r];
        double unit = row.coefficient(0);
        boolean counts = IntStream.range(0, row.size())
                .allMatch(t -> row.coefficient(t) == unit && program.model.type(row.variable(t)) == VarType.BINARY);
        double slack = Model.TOLERANCE / Math.abs(unit);
        long least = (long) Math.max(0, Math.ceil(Math.min(row.lower() / unit, row.upper() / unit) - slack));
        long most = (long) Math.min(row.size(), Math.floor(Math.max(row.lower() / unit, row.upper() / unit) + slack));
        if (!counts || least > most || (least <= 1 && (most <= 1 || most == row.size()))) {
            return false;
        }
        long[] room = sizes.values().stream().mapToLong(Integer::longValue).toArray();
        long[] floors = divide(least, room);
        Arrays.setAll(room, k -> room[k] - floors[k]);
        long[] extras = divide(most - least, room);
        int k = 0;
        for (int block : sizes.keySet()) {
            double from = unit * floors[k];
            double to = unit * (floors[k] + extras[k++]);
            demands.put(new Key(r, block), new Demand(Math.min(from, to), Math.max(from, to), Penalty.HARD, 0));
        }
        return true;
    }

    /** Divides a total in proportion to sizes. Rounding the running sum gives each its floor or its ceiling. */
    private static long[] divide(long total, long[] sizes) {
        long whole = Math.max(1, Arrays.stream(sizes).sum());
        long[] shares = new long[sizes.length];
        long running = 0;
        long given = 0;
        for (int k = 0; k < sizes.length; k++) {
            running += sizes[k];
            shares[k] = (total * running + whole / 2) / whole - given;
            given += shares[k];
        }
        return shares;
    }
}
