package dev.splitq.internal.penalty;

import dev.splitq.spi.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A QUBO taken apart, in one polarity. It equals {@code objective} plus penalties that vanish where the rows and gadgets
 * hold. Each step that leads here is an identity, so a wrong guess gives a useless model and never a wrong value.
 */
record Reading(Polarity polarity, Terms objective, List<UserRow> rows, List<Gadget> gadgets, List<Encoding> integers) {
    /** The least share of the squared couplings that penalties must explain. */
    private static final double LEAST_SHARE = 0.2;

    /** Two bits may be twins by chance, as two items are if one has twice the other's weight and value. */
    private static final int TELLING_BITS = 3;

    /** An integer of this width is no chance even in number partitioning, where all bits are twins. */
    private static final int WIDE_BITS = 6;

    static Optional<Reading> of(Polarity polarity, Precision precision, Deadline deadline) {
        Terms terms = new Terms(polarity, precision);
        double mass = terms.mass();
        Twins twins = new Twins(terms);
        Integers integers = Integers.find(terms, twins, deadline);
        Squares squares = new Squares(terms, integers);
        SquareSearch search = new SquareSearch(terms, twins, integers, squares, deadline);
        search.extractWithSlack();
        Gadgets products = new Gadgets(terms, integers);
        products.extract(deadline);
        // A square over a gadget's inputs hides it, and gadgets hide squares.
        do {
            search.extractOthers(products::isOutput);
        } while (products.extract(deadline));
        List<Gadget> gadgets = products.all();
        BitSet tied = new BitSet();
        gadgets.forEach(gadget ->
                IntStream.of(gadget.output(), gadget.first(), gadget.second()).forEach(tied::set));
        squares.putBack(products.shadows());
        if (deadline.expired()) {
            return Optional.empty();
        }
        // Implications and covers shift linear terms, from which the squares' right-hand sides are about to be read.
        List<Row> folded = new ArrayList<>(Clauses.extract(
                terms, integers, (bit, value) -> squares.memberships(bit) == 0 && !tied.get(bit), false));
        squares.keepProminent();
        folded.addAll(0, RightHandSides.settle(terms, squares));
        folded.forEach(row -> Residue.clear(terms, row));
        gadgets.stream().filter(gadget -> !gadget.isHelper()).forEach(gadget -> gadget.linearise(terms));
        List<UserRow> rows = new ArrayList<>(Slacks.separate(terms, folded, tied::get));
        Clauses.extract(terms, integers, freedom(rows, tied), true).forEach(row -> rows.add(UserRow.withoutSlack(row)));
        List<Encoding> intact = intact(integers.all(), rows, tied, terms.size());
        boolean worthwhile = terms.mass() < (1 - LEAST_SHARE) * mass
                || intact.stream().mapToInt(Encoding::size).sum() >= (1 - LEAST_SHARE) * terms.size()
                || intact.stream().anyMatch(integer -> integer.size() >= WIDE_BITS)
                || rows.stream().anyMatch(row -> row.slack().size() >= TELLING_BITS);
        return worthwhile && !deadline.expired()
                ? Optional.of(new Reading(polarity, terms, List.copyOf(rows), gadgets, intact))
                : Optional.empty();
    }

    /** Returns the gadgets whose outputs are variables of the recovered model. */
    List<Gadget> products() {
        return gadgets.stream().filter(gadget -> !gadget.isHelper()).toList();
    }

    long oneHotCount() {
        return rows.stream()
                .filter(row -> row.folded().isOneHot()
                        && row.body().size() > 2
                        && row.slack().size() == 0)
                .count();
    }

    private static Clauses.Freedom freedom(List<UserRow> rows, BitSet tied) {
        BitSet cannotSet = (BitSet) tied.clone();
        BitSet cannotClear = (BitSet) tied.clone();
        for (UserRow row : rows) {
            for (int m = 0; m < row.body().size(); m++) {
                boolean positive = row.body().coefficients()[m] > 0;
                if (Double.isFinite(row.upper())) {
                    (positive ? cannotSet : cannotClear).set(row.body().bits()[m]);
                }
                if (Double.isFinite(row.lower())) {
                    (positive ? cannotClear : cannotSet).set(row.body().bits()[m]);
                }
            }
        }
        return (bit, value) -> !(value ? cannotSet : cannotClear).get(bit);
    }

    /** Returns the integers that are no slack, and that every row takes as a whole. */
    private static List<Encoding> intact(List<Encoding> integers, List<UserRow> rows, BitSet tied, int size) {
        int[] owners = new int[size];
        Arrays.fill(owners, -1);
        BitSet broken = new BitSet();
        for (int k = 0; k < integers.size(); k++) {
            for (int position = 0; position < integers.get(k).size(); position++) {
                owners[integers.get(k).bit(position)] = k;
                broken.set(k, broken.get(k) || tied.get(integers.get(k).bit(position)));
            }
        }
        int slackBits = 0;
        for (UserRow row : rows) {
            slackBits += row.slack().size();
            IntStream.range(0, row.slack().size())
                    .map(position -> owners[row.slack().bit(position)])
                    .filter(k -> k >= 0)
                    .forEach(broken::set);
            for (int bit : row.body().bits()) {
                if (owners[bit] >= 0 && !integers.get(owners[bit]).isWholeIn(row.body())) {
                    broken.set(owners[bit]);
                }
            }
        }
        List<Encoding> intact = IntStream.range(0, integers.size())
                .filter(k -> !broken.get(k))
                .mapToObj(integers::get)
                .toList();
        boolean common = intact.stream().mapToInt(Encoding::size).sum() >= LEAST_SHARE * (size - slackBits);
        return intact.stream()
                .filter(integer -> common || integer.size() >= TELLING_BITS)
                .toList();
    }
}
