package dev.splitq.internal.penalty;

import dev.splitq.spi.Deadline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Takes out Rosenberg's penalty {@code w (x y - 2 x z - 2 y z + 3 z)}, which makes z the product of x and y. Any of the
 * three may be complemented. A product that is a factor of others shows its pattern once theirs are gone.
 */
final class Gadgets {
    /** The objective may disturb each coefficient by this share of the weight. */
    private static final double NEAR = 0.55;

    /** The output's other couplings stay below this share of the weight. */
    private static final double RIVAL = 0.9;

    private static final double EXACT = 1e-5;

    private static final double SHADOW_WEIGHT = 0.25;
    private static final double SHADOW_PAIRS = 0.9;

    private final Terms terms;
    private final Integers integers;
    private final boolean[] defined;

    /** Each is before those that give its inputs. */
    private final List<Gadget> gadgets = new ArrayList<>();

    Gadgets(Terms terms, Integers integers) {
        this.terms = terms;
        this.integers = integers;
        this.defined = new boolean[terms.size()];
    }

    boolean isOutput(int bit) {
        return defined[bit];
    }

    /** Returns the gadgets, each after those that give its inputs. */
    List<Gadget> all() {
        List<Gadget> ordered = new ArrayList<>(gadgets);
        Collections.reverse(ordered);
        return ordered;
    }

    /** Takes out the gadgets that show, and returns whether there were any. */
    boolean extract(Deadline deadline) {
        int before = gadgets.size();
        if (gadgets.isEmpty()) {
            gadgets.addAll(Parities.extract(terms));
            gadgets.forEach(gadget -> defined[gadget.output()] = true);
        }
        boolean[] queued = new boolean[terms.size()];
        Deque<Integer> queue = new ArrayDeque<>();
        for (int bit = 0; bit < terms.size(); bit++) {
            queue.add(bit);
            queued[bit] = true;
        }
        while (!queue.isEmpty() && !deadline.expired()) {
            int bit = queue.remove();
            queued[bit] = false;
            Gadget gadget = defined[bit] || integers.holds(bit) ? null : at(terms, bit);
            if (gadget == null || defined[gadget.first()] || defined[gadget.second()]) {
                continue;
            }
            defined[bit] = true;
            gadgets.add(gadget);
            subtract(terms, gadget);
            for (int input : new int[] {gadget.first(), gadget.second()}) {
                if (!queued[input]) {
                    queued[input] = true;
                    queue.add(input);
                }
            }
        }
        gadgets.subList(before, gadgets.size()).forEach(gadget -> gadget.returnCost(terms));
        return gadgets.size() > before;
    }

    /**
     * Returns a test for squares that only seem to be there: those far lighter than the gadgets, nearly all of whose pairs
     * have products. Their couplings are the products' own costs.
     */
    Predicate<Square> shadows() {
        Map<Integer, List<Gadget>> byFirst =
                gadgets.stream().filter(gadget -> !gadget.isHelper()).collect(Collectors.groupingBy(Gadget::first));
        return square -> Arrays.stream(square.bits())
                        .boxed()
                        .flatMap(bit -> byFirst.getOrDefault(bit, List.of()).stream())
                        .filter(gadget -> square.coefficientOf(gadget.second()) != 0
                                && square.weight() < SHADOW_WEIGHT * gadget.weight())
                        .count()
                >= SHADOW_PAIRS * square.size() * (square.size() - 1) / 2;
    }

    private static @Nullable Gadget at(Terms terms, int output) {
        if (terms.degree(output) < 2) {
            return null;
        }
        int e = terms.strongest(output);
        int f = terms.secondStrongest(output);
        double withFirst = terms.weight(output, e);
        double withSecond = terms.weight(output, f);
        double weight = (Math.abs(withFirst) + Math.abs(withSecond)) / 4;
        int first = terms.neighbour(output, e);
        int second = terms.neighbour(output, f);
        double across = Math.signum(withFirst * withSecond) * terms.between(first, second);
        double centre = terms.linear(output) + (withFirst + withSecond) / 2;
        double misfit = Math.max(Math.abs(withFirst) - Math.abs(withSecond), Math.abs(across - weight));
        // Some tools move the whole cost of x y to z, so exact couplings excuse a linear term that is further off.
        double allowed = misfit <= EXACT * weight ? 1 - EXACT : NEAR;
        if (misfit > NEAR * weight || Math.abs(Math.abs(centre) - weight) > allowed * weight) {
            return null;
        }
        for (int g = 0; g < terms.entries(output); g++) {
            if (g != e && g != f && Math.abs(terms.weight(output, g)) > RIVAL * weight) {
                return null;
            }
        }
        int table = 0;
        for (int inputs = 0; inputs < 4; inputs++) {
            double field = terms.linear(output) + withFirst * (inputs & 1) + withSecond * (inputs >> 1);
            table |= field < 0 ? 1 << inputs : 0;
        }
        return Integer.bitCount(table) % 2 == 1 ? new Gadget(output, first, second, table, weight, false) : null;
    }

    private static void subtract(Terms terms, Gadget gadget) {
        boolean outputSet = Integer.bitCount(gadget.table()) == 1;
        int oddInputs = Integer.numberOfTrailingZeros(outputSet ? gadget.table() : ~gadget.table());
        Literal x = new Literal(gadget.first(), (oddInputs & 1) == 1);
        Literal y = new Literal(gadget.second(), (oddInputs >> 1) == 1);
        Literal z = new Literal(gadget.output(), outputSet);
        x.addProduct(terms, y, -gadget.weight());
        x.addProduct(terms, z, 2 * gadget.weight());
        y.addProduct(terms, z, 2 * gadget.weight());
        z.add(terms, -3 * gadget.weight());
    }

    /** A bit or its complement. */
    private record Literal(int bit, boolean positive) {
        void add(Terms terms, double amount) {
            terms.addLinear(bit, positive ? amount : -amount);
            terms.addConstant(positive ? 0 : amount);
        }

        void addProduct(Terms terms, Literal other, double amount) {
            terms.addCoupling(bit, other.bit, positive == other.positive ? amount : -amount);
            if (!positive) {
                other.add(terms, amount);
            }
            if (!other.positive) {
                terms.addLinear(bit, positive ? amount : -amount);
            }
        }
    }
}
