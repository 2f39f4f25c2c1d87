package dev.splitq.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A model that is nothing but linear orders: a bit for each pair of items, which says which comes first, and rows against
 * each cycle of three. Rankings, row layouts and crossing minimisation are written so. Items are numbered through all the
 * orders. It is found from the rows alone, in time linear in them. Immutable.
 */
public final class Orderings {
    private static final int FEWEST_ITEMS = 4;
    private static final int NONE = -1;

    /** For each bit, the item that comes first when it is set, and the other. */
    private final int[] firsts;

    private final int[] seconds;
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    private Orderings(int size) {
        firsts = new int[size];
        seconds = new int[size];
        Arrays.fill(firsts, NONE);
    }

    public static Optional<Orderings> of(Bits bits) {
        List<Triangle> triangles = Triangle.allOf(bits);
        if (triangles.isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, List<Triangle>> around = new HashMap<>();
        triangles.forEach(triangle -> triangle.bits()
                .forEach(bit ->
                        around.computeIfAbsent(bit, key -> new ArrayList<>()).add(triangle)));
        Orderings found = new Orderings(bits.size());
        for (Triangle triangle : triangles) {
            if (!found.isPair(triangle.bits().get(0))
                    && !found.addOrder(triangle, bit -> around.getOrDefault(bit, List.of()))) {
                return Optional.empty();
            }
        }
        boolean whole = IntStream.range(0, bits.size()).allMatch(v -> bits.isFixed(v) || found.isPair(v));
        return whole && found.hasEachPairOnce() && triangles.stream().allMatch(found::forbidsACycle)
                ? Optional.of(found)
                : Optional.empty();
    }

    public int count() {
        return starts.size() - 1;
    }

    /** Returns an order's first item, or for {@link #count} the number of all items. */
    public int start(int order) {
        return starts.get(order);
    }

    /** Returns the bits, in ascending order. */
    public int[] pairs() {
        return IntStream.range(0, firsts.length).filter(this::isPair).toArray();
    }

    /** Returns the item that comes first if a bit is set. */
    public int first(int bit) {
        return firsts[bit];
    }

    public int second(int bit) {
        return seconds[bit];
    }

    private boolean isPair(int variable) {
        return firsts[variable] != NONE;
    }

    /**
     * Takes the seed's bits as the pairs of a hub with two items. Each other triangle on the first pair brings a new item,
     * whose pair with the hub is the one of its bits that meets the second pair too. Two pairs with the hub give the third.
     */
    private boolean addOrder(Triangle seed, IntFunction<List<Triangle>> around) {
        int hub = start(count());
        int base = seed.bits().get(0);
        int beside = seed.bits().get(1);
        Set<Integer> meetsBeside = new HashSet<>();
        around.apply(beside).forEach(triangle -> meetsBeside.addAll(triangle.bits()));
        Map<Integer, Integer> spokes = new LinkedHashMap<>(Map.of(base, hub + 1));
        orient(base, true, hub, hub + 1);
        for (Triangle triangle : around.apply(base)) {
            int[] others = triangle.others(base);
            int spoke = meetsBeside.contains(others[0]) ? others[0] : others[1];
            spokes.put(spoke, hub + 1 + spokes.size());
            orient(spoke, triangle.agree(base, spoke), hub + spokes.size(), hub);
        }
        spokes.forEach((spoke, item) -> {
            for (Triangle triangle : around.apply(spoke)) {
                int[] others = triangle.others(spoke);
                for (int k = 0; k < 2; k++) {
                    Integer next = spokes.get(others[k]);
                    if (next != null && !spokes.containsKey(others[1 - k])) {
                        // The cycle goes from the hub to the item, on to the next, and back.
                        orient(
                                others[1 - k],
                                triangle.agree(spoke, others[1 - k]) == (firsts[spoke] == hub),
                                item,
                                next);
                    }
                }
            }
        });
        starts.add(hub + 1 + spokes.size());
        return spokes.size() + 1 >= FEWEST_ITEMS;
    }

    /** Notes that one item comes before another when a bit has a value. */
    private void orient(int bit, boolean set, int earlier, int later) {
        firsts[bit] = set ? earlier : later;
        seconds[bit] = set ? later : earlier;
    }

    private boolean hasEachPairOnce() {
        long wanted = IntStream.range(0, count())
                .mapToLong(order -> start(order + 1) - start(order))
                .map(items -> items * (items - 1) / 2)
                .sum();
        int[] pairs = pairs();
        return pairs.length == wanted
                && Arrays.stream(pairs)
                                .filter(bit -> firsts[bit] != seconds[bit])
                                .mapToLong(bit -> (long) Math.min(firsts[bit], seconds[bit]) << Integer.SIZE
                                        | Math.max(firsts[bit], seconds[bit]))
                                .distinct()
                                .count()
                        == wanted;
    }

    private boolean forbidsACycle(Triangle triangle) {
        Set<Integer> left = new HashSet<>();
        Set<Integer> entered = new HashSet<>();
        for (int bit : triangle.bits()) {
            left.add(triangle.isSetInCycle(bit) ? firsts[bit] : seconds[bit]);
            entered.add(triangle.isSetInCycle(bit) ? seconds[bit] : firsts[bit]);
        }
        return left.size() == 3 && left.equals(entered);
    }
}
