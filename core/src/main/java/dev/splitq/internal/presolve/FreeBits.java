package dev.splitq.internal.presolve;

import dev.splitq.model.Constraint;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Applies the Ising {@link Reduction} within a constrained model to minimise. A binary is free if no row touches it and
 * all its neighbours are binaries. The terms of the free ones form an Ising model, in which their other neighbours are pinned.
 */
final class FreeBits {
    private final Model model;
    private final BitSet free;

    /** The variable of each spin. */
    private final int[] members;

    private final Reduction reduction;
    private final int[] survivors;
    private final int[] kept;

    private FreeBits(Model model, BitSet free, Deadline deadline) {
        this.model = model;
        this.free = free;
        BitSet involved = (BitSet) free.clone();
        free.stream().flatMap(i -> neighbours(model, i)).forEach(involved::set);
        members = involved.stream().toArray();
        BitSet pinned = new BitSet();
        IntStream.range(0, members.length).filter(s -> !free.get(members[s])).forEach(pinned::set);
        reduction = Reduction.of(freeTerms(), pinned, deadline);
        survivors = IntStream.range(0, reduction.reduced().size())
                .map(s -> members[reduction.source(s)])
                .toArray();
        kept = IntStream.range(0, model.size())
                .filter(i -> !free.get(i) || Arrays.binarySearch(survivors, i) >= 0)
                .toArray();
    }

    /** Returns the reduction, unless it removes nothing. */
    static Optional<FreeBits> reduce(Model model, Deadline deadline) {
        BitSet free = new BitSet();
        free.set(0, model.size());
        for (Constraint row : model.constraints()) {
            Constraint linear = row.linearPart();
            IntStream.range(0, linear.size()).map(linear::variable).forEach(free::clear);
            IntStream.range(0, row.productCount())
                    .flatMap(k -> IntStream.of(row.firstFactor(k), row.secondFactor(k)))
                    .forEach(free::clear);
        }
        IntStream.range(0, model.size())
                .filter(i -> model.type(i) != VarType.BINARY)
                .flatMap(i -> IntStream.concat(IntStream.of(i), neighbours(model, i)))
                .forEach(free::clear);
        return free.isEmpty()
                ? Optional.empty()
                : Optional.of(new FreeBits(model, free, deadline)).filter(bits -> bits.kept.length < model.size());
    }

    /** Returns the variables that stay, in their new order. */
    IntStream kept() {
        return Arrays.stream(kept);
    }

    Rewrite rewrite() {
        return new Rewrite(
                rebuild(),
                this::lift,
                values -> kept().mapToDouble(i -> values[i]).toArray(),
                true);
    }

    private static IntStream neighbours(Model model, int variable) {
        Couplings couplings = model.couplings();
        return IntStream.range(couplings.start(variable), couplings.end(variable))
                .map(couplings::neighbour);
    }

    private Ising freeTerms() {
        ModelBuilder terms = Model.builder().numbered(members.length, 0, VarType.BINARY);
        copyObjective(terms, members, true);
        return terms.build().toIsing();
    }

    /** Copies the terms among some variables that have a free factor, or else those that have none. */
    private void copyObjective(ModelBuilder builder, int[] variables, boolean withFreeFactor) {
        Couplings couplings = model.couplings();
        for (int y = 0; y < variables.length; y++) {
            int i = variables[y];
            if (free.get(i) == withFreeFactor) {
                builder.linear(y, model.linear(i)).quadratic(y, y, model.square(i));
            }
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                int j = couplings.neighbour(k);
                if (j < i && (free.get(i) || free.get(j)) == withFreeFactor) {
                    builder.quadratic(y, Arrays.binarySearch(variables, j), couplings.weight(k));
                }
            }
        }
    }

    private Model rebuild() {
        ModelBuilder builder = Model.builder().numbered(kept.length, 0, VarType.BINARY);
        for (int y = 0; y < kept.length; y++) {
            builder.domain(y, model.type(kept[y]), model.lower(kept[y]), model.upper(kept[y]));
        }
        copyObjective(builder, kept, false);
        Ising ising = reduction.reduced();
        Couplings couplings = ising.couplings();
        for (int s = 0; s < survivors.length; s++) {
            int y = indexOf(survivors[s]);
            builder.linear(y, 2 * ising.field(s));
            for (int k = couplings.start(s); k < couplings.end(s); k++) {
                double weight = couplings.weight(k);
                builder.quadratic(y, indexOf(survivors[couplings.neighbour(k)]), 2 * weight)
                        .linear(y, -2 * weight);
            }
        }
        model.constraints().forEach(row -> copyRow(builder.constraint(row.name()), row));
        return builder.build();
    }

    private void copyRow(ConstraintBuilder copy, Constraint row) {
        Constraint linear = row.linearPart();
        for (int t = 0; t < linear.size(); t++) {
            copy.linear(indexOf(linear.variable(t)), linear.coefficient(t));
        }
        for (int k = 0; k < row.productCount(); k++) {
            copy.quadratic(indexOf(row.firstFactor(k)), indexOf(row.secondFactor(k)), row.productCoefficient(k));
        }
        (row.isHard() ? copy : copy.soft(row.weight(), row.penalty())).between(row.lower(), row.upper());
    }

    private int indexOf(int variable) {
        return Arrays.binarySearch(kept, variable);
    }

    private double[] lift(double[] reduced) {
        double[] values = new double[model.size()];
        for (int y = 0; y < kept.length; y++) {
            values[kept[y]] = reduced[y];
        }
        byte[] spins = new byte[survivors.length];
        for (int s = 0; s < spins.length; s++) {
            spins[s] = (byte) (values[survivors[s]] > 0 ? 1 : -1);
        }
        byte[] all = reduction.expand(spins);
        for (int s = 0; s < all.length; s++) {
            values[members[s]] = all[s] > 0 ? 1 : 0;
        }
        return values;
    }
}
