package dev.splitq.internal.presolve;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.spi.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * An Ising model with some spins minimised out exactly: each state of the reduced model has the energy of its best
 * completion. Built from repeated {@link Elimination}s, each linear in the size of what is left.
 */
public final class Reduction {
    /** A step that removes less than this share of a large model does not pay for rebuilding it. */
    private static final double LEAST_SHARE = 0.004;

    /** A model smaller than this is reduced whatever the deadline, since that takes no time. */
    private static final int ALWAYS_REDUCED = 1000;

    /** What one step needs to put its spins back: the model's rows of the removed spins, and nothing else. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Step(int[] kept, int[] removed, double[] fields, Couplings rows) {}

    private final List<Step> steps;
    private final Ising reduced;

    private Reduction(List<Step> steps, Ising reduced) {
        this.steps = steps;
        this.reduced = reduced;
    }

    /** Returns the reduction that removes nothing. */
    public static Reduction none(Ising ising) {
        return new Reduction(List.of(), ising);
    }

    /** Reduces a model as far as it pays, or until the deadline. */
    public static Reduction of(Ising ising, Deadline deadline) {
        return of(ising, new BitSet(), deadline);
    }

    /** Reduces a model, but keeps the spins that are {@code pinned}. */
    static Reduction of(Ising ising, BitSet pinned, Deadline deadline) {
        List<Step> steps = new ArrayList<>();
        BitSet staying = pinned;
        Ising current = ising;
        while (current.size() > 0 && (current.size() < ALWAYS_REDUCED || !deadline.expired())) {
            Elimination elimination = new Elimination(current, staying::get);
            int[] removed = elimination.removed();
            if (removed.length <= LEAST_SHARE * current.size()) {
                break;
            }
            int[] kept = elimination.kept();
            steps.add(step(current, kept, removed));
            staying = renumbered(staying, kept);
            current = elimination.apply();
        }
        return new Reduction(steps, current);
    }

    private static BitSet renumbered(BitSet spins, int[] kept) {
        BitSet places = new BitSet();
        spins.stream().forEach(spin -> places.set(Arrays.binarySearch(kept, spin)));
        return places;
    }

    private static Step step(Ising ising, int[] kept, int[] removed) {
        Couplings couplings = ising.couplings();
        int[] starts = new int[removed.length + 1];
        double[] fields = new double[removed.length];
        for (int r = 0; r < removed.length; r++) {
            starts[r + 1] = starts[r] + couplings.degree(removed[r]);
            fields[r] = ising.field(removed[r]);
        }
        int[] neighbours = new int[starts[removed.length]];
        double[] weights = new double[neighbours.length];
        for (int r = 0, at = 0; r < removed.length; r++) {
            for (int k = couplings.start(removed[r]); k < couplings.end(removed[r]); k++, at++) {
                neighbours[at] = couplings.neighbour(k);
                weights[at] = couplings.weight(k);
            }
        }
        return new Step(kept, removed, fields, Couplings.wrap(starts, neighbours, weights));
    }

    public Ising reduced() {
        return reduced;
    }

    /** Returns the original index of one of the reduced model's spins. */
    int source(int spin) {
        int index = spin;
        for (int s = steps.size() - 1; s >= 0; s--) {
            index = steps.get(s).kept()[index];
        }
        return index;
    }

    /** Drops the removed spins from a state of the original model. Its energy can only fall. */
    public byte[] project(byte[] spins) {
        byte[] current = spins;
        for (Step step : steps) {
            current = Part.gather(current, step.kept());
        }
        return current;
    }

    /** Returns the best completion of a state of the reduced model. */
    public byte[] expand(byte[] spins) {
        byte[] current = spins;
        for (int s = steps.size() - 1; s >= 0; s--) {
            Step step = steps.get(s);
            byte[] wider = new byte[step.kept().length + step.removed().length];
            Part.scatter(current, step.kept(), wider);
            Couplings rows = step.rows();
            for (int r = 0; r < step.removed().length; r++) {
                double field = step.fields()[r];
                for (int k = rows.start(r); k < rows.end(r); k++) {
                    field += rows.weight(k) * wider[rows.neighbour(k)];
                }
                wider[step.removed()[r]] = (byte) (field < 0 ? 1 : -1);
            }
            current = wider;
        }
        return current;
    }
}
