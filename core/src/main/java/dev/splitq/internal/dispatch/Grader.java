package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Answer.Sample;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks and evaluates the samples of one call, and keeps the best. It believes nothing that it can check. */
final class Grader {
    private static final byte[] NO_SPINS = {};
    private static final double[] NO_VALUES = {};
    private static final double NO_ENERGY = Double.POSITIVE_INFINITY;
    private static final double TIE = 1e-12;

    /** How far a bound may pass a feasible point's energy, relative to it, and be a solver's rounding. */
    private static final double BOUND_ROUNDING = 1e-6;

    /** An answer, with how its best sample compares with the current values: below zero if it is better. */
    record Graded(Answer answer, int standing, boolean boundRefuted) {}

    private final int wanted;
    private final boolean cutting;
    private final List<Sample> kept;

    private Grader(int wanted, int offered) {
        this.wanted = wanted;
        this.cutting = offered > wanted;
        this.kept = new ArrayList<>(Math.min(wanted, offered) + 1);
    }

    /**
     * Grades a backend's samples.
     *
     * @param proves whether the backend declares that it gives proofs
     * @throws BackendException if a sample is malformed, or there is none and no proof that excuses it
     */
    static Graded grade(String backend, Subproblem subproblem, @Nullable Samples samples, boolean proves) {
        if (samples == null) {
            throw new BackendException("it returned no sample");
        }
        Grader grader = new Grader(subproblem.hints().samples(), samples.count());
        Sample current =
                subproblem.isIsing() ? grader.gradeSpins(subproblem, samples) : grader.gradeValues(subproblem, samples);
        List<Sample> best = grader.kept;
        int standing = best.isEmpty() ? 0 : standing(best.get(0), current);
        boolean anyFeasible =
                current.feasible() || (!best.isEmpty() && best.get(0).feasible());
        Proof claim = proves && samples.proof() != null ? samples.proof() : Proof.NONE;
        boolean credible = switch (claim) {
            case NONE -> false;
            case OPTIMAL ->
                !best.isEmpty() && best.get(0).feasible() && standing <= 0 && !flipHelps(subproblem, best.get(0));
            case INFEASIBLE -> !anyFeasible;
            case UNBOUNDED -> !subproblem.isIsing() && hasOpenBound(subproblem.model());
        };
        if (best.isEmpty() && !credible) {
            throw new BackendException("it returned no sample");
        }
        double reached = Math.min(feasibleEnergy(current), best.isEmpty() ? NO_ENERGY : feasibleEnergy(best.get(0)));
        double claimed = proves && Double.isFinite(samples.bound()) ? samples.bound() : Double.NEGATIVE_INFINITY;
        boolean refuted = claimed > reached + BOUND_ROUNDING * Math.abs(reached);
        Proof proof = credible && !refuted ? claim : Proof.NONE;
        double bound = proof == Proof.OPTIMAL ? best.get(0).energy() : Math.min(claimed, reached);
        Answer answer = new Answer(
                backend, best, proof, refuted ? Double.NEGATIVE_INFINITY : bound, multipliers(subproblem, samples));
        return new Graded(answer, standing, refuted);
    }

    private static double feasibleEnergy(Sample sample) {
        return sample.feasible() ? sample.energy() : NO_ENERGY;
    }

    private static double[] multipliers(Subproblem subproblem, Samples samples) {
        double[] given = samples.multipliers();
        if (given.length > 0
                && (subproblem.isIsing()
                        || given.length != subproblem.model().constraints().size()
                        || !Arrays.stream(given).allMatch(Double::isFinite))) {
            throw new BackendException("it did not return one finite multiplier for each constraint");
        }
        return given;
    }

    /** Returns the current values as a sample. */
    private Sample gradeSpins(Subproblem subproblem, Samples samples) {
        Ising ising = subproblem.ising();
        int next = 0;
        while (Energies.paysOff(ising, samples.count() - next)) {
            byte[][] rows = new byte[Math.min(Energies.WIDTH, samples.count() - next)][];
            for (int k = 0; k < rows.length; k++) {
                rows[k] = checked(samples.spins(next++), ising.size());
            }
            double[] energies = Energies.of(ising, rows);
            for (int k = 0; k < rows.length; k++) {
                offer(new Sample(rows[k], NO_VALUES, energies[k], true));
            }
        }
        while (next < samples.count()) {
            offer(score(ising, checked(samples.spins(next++), ising.size())));
        }
        return score(ising, subproblem.currentSpins());
    }

    /** Returns the current values as a sample. */
    private Sample gradeValues(Subproblem subproblem, Samples samples) {
        Model model = subproblem.model();
        for (int k = 0; k < samples.count(); k++) {
            double[] values = samples.values(k);
            checkLength(values.length, model.size());
            for (int i = 0; i < values.length; i++) {
                if (!model.admits(i, values[i])) {
                    throw new BackendException("it returned a value outside its variable's type or bounds");
                }
            }
            Sample sample = score(model, values);
            if (!Double.isFinite(sample.energy())) {
                throw new BackendException("it returned a sample whose objective overflows");
            }
            offer(sample);
        }
        return score(model, subproblem.currentValues());
    }

    private static Sample score(Ising ising, byte[] spins) {
        return new Sample(spins, NO_VALUES, ising.energy(spins), true);
    }

    private static Sample score(Model model, double[] values) {
        return new Sample(NO_SPINS, values, model.objective(values), model.isFeasible(values));
    }

    private static byte[] checked(byte[] spins, int size) {
        checkLength(spins.length, size);
        int seen = 0;
        for (byte spin : spins) {
            seen |= spin + 1;
        }
        if ((seen & ~2) != 0) {
            throw new BackendException("it returned a spin that is neither -1 nor +1");
        }
        return spins;
    }

    private static void checkLength(int length, int size) {
        if (length != size) {
            throw new BackendException("it returned a sample of " + length + " values for " + size + " variables");
        }
    }

    /** Inserts in order, after its equals. Where not all samples can be kept, a repeat does not crowd out another. */
    private void offer(Sample sample) {
        int place = kept.size();
        while (place > 0 && precedes(sample, kept.get(place - 1))) {
            place--;
        }
        if (place < wanted && !(cutting && repeats(sample, place))) {
            kept.add(place, sample);
            if (kept.size() > wanted) {
                kept.remove(wanted);
            }
        }
    }

    private boolean repeats(Sample sample, int place) {
        for (int k = place - 1; k >= 0 && !precedes(kept.get(k), sample); k--) {
            Sample other = kept.get(k);
            if (Arrays.equals(other.spins(), sample.spins()) && Arrays.equals(other.values(), sample.values())) {
                return true;
            }
        }
        return false;
    }

    private static boolean precedes(Sample first, Sample second) {
        return first.feasible() == second.feasible() ? first.energy() < second.energy() : first.feasible();
    }

    private static int standing(Sample best, Sample current) {
        if (best.feasible() != current.feasible()) {
            return best.feasible() ? -1 : 1;
        }
        double gap = best.energy() - current.energy();
        return Math.abs(gap) <= TIE * Math.abs(current.energy()) ? 0 : gap < 0 ? -1 : 1;
    }

    /** Returns whether flipping one spin lowers a sample's energy by more than rounding error. */
    private static boolean flipHelps(Subproblem subproblem, Sample sample) {
        byte[] spins = sample.spins();
        for (int i = 0; i < spins.length; i++) {
            if (spins[i] * subproblem.ising().localField(i, spins)
                    > 1e-9 * Math.abs(sample.energy())
                            + TIE * Math.abs(subproblem.ising().offset())) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasOpenBound(Model model) {
        for (int i = 0; i < model.size(); i++) {
            if (Double.isInfinite(model.lower(i)) || Double.isInfinite(model.upper(i))) {
                return true;
            }
        }
        return false;
    }
}
