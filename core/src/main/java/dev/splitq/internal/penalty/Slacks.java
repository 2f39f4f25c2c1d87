package dev.splitq.internal.penalty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the slack of each equality: bits that cost nothing, lie in no other row, and encode a range without gaps. */
final class Slacks {
    private Slacks() {}

    static List<UserRow> separate(Terms terms, List<Row> rows, IntPredicate barred) {
        int[] memberships = new int[terms.size()];
        int[] weightedRow = new int[terms.size()];
        Arrays.fill(weightedRow, -1);
        for (int r = 0; r < rows.size(); r++) {
            boolean weighted = rows.get(r).isEquality() && rows.get(r).square().isWeighted();
            for (int bit : rows.get(r).square().bits()) {
                memberships[bit]++;
                weightedRow[bit] = weighted ? r : weightedRow[bit];
            }
        }
        IntPredicate free = bit -> terms.isFree(bit) && !barred.test(bit);
        Map<Integer, Encoding> oneHotSlacks = new HashMap<>();
        Set<Integer> selectors = new HashSet<>();
        for (int r = 0; r < rows.size(); r++) {
            int[] bits = rows.get(r).square().bits();
            int host = Arrays.stream(bits).map(bit -> weightedRow[bit]).max().orElseThrow();
            if (host >= 0
                    && rows.get(r).isOneHot()
                    && !oneHotSlacks.containsKey(host)
                    && Arrays.stream(bits)
                            .allMatch(
                                    bit -> free.test(bit) && memberships[bit] == (weightedRow[bit] == host ? 2 : 1))) {
                Encoding slack =
                        Encoding.oneHot(bits, coefficients(rows.get(host).square(), bits));
                if (slack.size() > 0) {
                    oneHotSlacks.put(host, slack);
                    selectors.add(r);
                }
            }
        }
        List<UserRow> separated = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            if (!selectors.contains(r)) {
                Row row = rows.get(r);
                Encoding slack = oneHotSlacks.get(r);
                separated.add(without(
                        row, slack != null ? slack : slack(row, bit -> memberships[bit] == 1 && free.test(bit))));
            }
        }
        return separated;
    }

    private static Encoding slack(Row row, IntPredicate free) {
        Square square = row.square();
        int[] bits = Arrays.stream(square.bits()).filter(free).toArray();
        // A choice that nothing depends on, such as the colour of a lone node, is still a choice like its fellows.
        if (!row.isEquality() || bits.length == 0 || (bits.length == square.size() && square.isCount())) {
            return Encoding.none();
        }
        return Encoding.gapless(bits, coefficients(square, bits), square.size() - 1);
    }

    private static double[] coefficients(Square square, int[] bits) {
        return Arrays.stream(bits).mapToDouble(square::coefficientOf).toArray();
    }

    private static UserRow without(Row row, Encoding slack) {
        if (slack.size() == 0) {
            return UserRow.withoutSlack(row);
        }
        int[] slackBits =
                IntStream.range(0, slack.size()).map(slack::bit).sorted().toArray();
        return UserRow.of(row, row.square().restrictedTo(bit -> Arrays.binarySearch(slackBits, bit) < 0), slack);
    }
}
