package dev.splitq.internal.penalty;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes out the penalty that makes one spin the product of two others. In bits it is {@code w (x + y + z + 2 a - 3)^2},
 * with a helper a that has no other terms. It treats x, y and z alike, so the product is taken to be one that no other
 * such penalty holds.
 */
final class Parities {
    private static final int SPINS = 3;
    private static final double TOLERANCE = 1e-5;

    /** @param spins the three bits, with the signs that they have beside twice the helper */
    private record Parity(int helper, Square spins, double target) {}

    private Parities() {}

    /** Returns the gadgets, each before those that give its inputs. */
    static List<Gadget> extract(Terms terms) {
        Map<Integer, List<Parity>> holding = new HashMap<>();
        for (int helper = 0; helper < terms.size(); helper++) {
            Parity parity = terms.degree(helper) == SPINS ? at(terms, helper) : null;
            if (parity != null) {
                for (int bit : parity.spins().bits()) {
                    holding.computeIfAbsent(bit, unused -> new ArrayList<>()).add(parity);
                }
            }
        }
        List<Gadget> gadgets = new ArrayList<>();
        Deque<Integer> queue =
                new ArrayDeque<>(holding.keySet().stream().sorted().toList());
        while (!queue.isEmpty()) {
            int output = queue.remove();
            List<Parity> held = holding.getOrDefault(output, List.of());
            if (held.size() == 1 && !holding.containsKey(held.get(0).helper())) {
                Parity parity = held.get(0);
                for (int bit : parity.spins().bits()) {
                    holding.computeIfAbsent(bit, unused -> new ArrayList<>()).remove(parity);
                    queue.add(bit);
                }
                subtract(terms, parity, output, gadgets);
            }
        }
        return gadgets;
    }

    private static @Nullable Parity at(Terms terms, int helper) {
        int[] entries = IntStream.range(0, terms.entries(helper))
                .filter(e -> terms.weight(helper, e) != 0)
                .toArray();
        double weight = Math.abs(terms.weight(helper, entries[0])) / 4;
        double[] signs = Arrays.stream(entries)
                .mapToDouble(e -> terms.weight(helper, e) / (4 * weight))
                .toArray();
        double target = 1 - terms.linear(helper) / (4 * weight);
        if (Estimates.offWhole(target) > TOLERANCE
                || Arrays.stream(signs).anyMatch(sign -> Math.abs(Math.abs(sign) - 1) > TOLERANCE)) {
            return null;
        }
        Square spins = Square.signed(
                Arrays.stream(entries).map(e -> terms.neighbour(helper, e)).toArray(),
                Arrays.stream(signs).map(Math::signum).toArray(),
                weight);
        double aboveLowest = Math.rint(target) - spins.lowest();
        return (aboveLowest == 2 || aboveLowest == SPINS) && spins.isPresent(terms)
                ? new Parity(helper, spins, Math.rint(target))
                : null;
    }

    private static void subtract(Terms terms, Parity parity, int output, List<Gadget> gadgets) {
        Square spins = parity.spins();
        Square inputs = spins.restrictedTo(bit -> bit != output);
        int outputTable = 0;
        int helperTable = 0;
        for (int values = 0; values < 4; values++) {
            double rest = parity.target()
                    - inputs.coefficients()[0] * (values & 1)
                    - inputs.coefficients()[1] * (values >> 1);
            int value = (int) rest & 1;
            outputTable |= value << values;
            helperTable |= rest == value * spins.coefficientOf(output) ? 0 : 1 << values;
        }
        int[] bits = inputs.bits();
        gadgets.add(new Gadget(parity.helper(), bits[0], bits[1], helperTable, spins.weight(), true));
        gadgets.add(new Gadget(output, bits[0], bits[1], outputTable, spins.weight(), false));
        int[] all = Arrays.copyOf(spins.bits(), SPINS + 1);
        double[] coefficients = Arrays.copyOf(spins.coefficients(), SPINS + 1);
        all[SPINS] = parity.helper();
        coefficients[SPINS] = 2;
        Square square = Square.signed(all, coefficients, spins.weight());
        terms.add(square, -1);
        Row.complete(terms, square, parity.target(), parity.target());
    }
}
