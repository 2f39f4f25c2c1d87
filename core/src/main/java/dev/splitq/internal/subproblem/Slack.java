package dev.splitq.internal.subproblem;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;

/**
 * Turns a row of discrete variables into the square {@code (activity - centre - unit * s)^2}, for a whole number {@code
 * s} from 0 to {@code top}.
 *
 * <p>A hard inequality puts the centre halfway between two values of the activity, so that one value of {@code s} serves
 * both. "At most one" and "x implies y" therefore need no slack qubit.
 *
 * @param grain a typical violation, by which the square is scaled
 * @param exact whether every activity within the bounds can reach the same, least square
 */
record Slack(double centre, double unit, long top, double grain, boolean exact) {
    /** Coefficients whose common measure is below this share of their mean are taken to have none. */
    private static final double FINEST_LATTICE = 1e-4;

    /** The slack of a row without a common measure resolves its mean coefficient by this many bits more. */
    private static final int EXTRA_BITS = 3;

    /** A remainder below this share of the larger number ends Euclid's algorithm. */
    private static final double EUCLID_NOISE = 1e-11;

    /** Plans a row with at most {@code maxBits} qubits. A wider range is covered in coarser steps. */
    static Slack of(Constraint row, Model model, int maxBits) {
        double least = 0;
        double most = 0;
        double mean = 0;
        double lattice = 0;
        for (int t = 0; t < row.size(); t++) {
            double a = row.coefficient(t);
            least += a * (a > 0 ? model.lower(row.variable(t)) : model.upper(row.variable(t)));
            most += a * (a > 0 ? model.upper(row.variable(t)) : model.lower(row.variable(t)));
            mean += Math.abs(a) / row.size();
            lattice = commonMeasure(lattice, Math.abs(a));
        }
        if (lattice == 0) {
            return new Slack(0, 0, 0, 1, false);
        }
        double grain = Math.max(lattice, mean / 4);
        boolean exact = row.isHard() && isSharp(row, model, lattice);
        if (row.lower() > most || row.upper() < least || row.lower() == row.upper()) {
            return new Slack(row.lower() > most ? row.lower() : row.upper(), 0, 0, grain, exact);
        }
        double lower = Math.max(least, row.lower());
        double upper = Math.min(most, row.upper());
        double first = Math.ceil((lower - least - Model.TOLERANCE) / lattice);
        double width = Math.floor((upper - least + Model.TOLERANCE) / lattice) - first;
        double steps = row.isHard() ? width - 1 : width;
        int bits = Math.min(maxBits, bits((long) Math.ceil((upper - lower) / mean)) + EXTRA_BITS);
        if (lattice > FINEST_LATTICE * mean && width >= 0 && steps < Math.scalb(1.0, bits)) {
            double centre = least + lattice * (first + (row.isHard() && width > 0 ? 0.5 : 0));
            return new Slack(centre, lattice, (long) Math.max(0, steps), grain, exact);
        }
        double cell = Math.scalb(upper - lower, -bits);
        return new Slack(lower + cell / 2, cell, cell > 0 ? (1L << bits) - 1 : 0, Math.max(grain, cell), false);
    }

    /** Returns whether a row's activities lie on a lattice so truly, and so far apart, that the tolerance blurs none. */
    private static boolean isSharp(Constraint row, Model model, double lattice) {
        double blur = 0;
        for (int t = 0; t < row.size(); t++) {
            double range = model.upper(row.variable(t)) - model.lower(row.variable(t));
            blur += range * Math.abs(Math.IEEEremainder(row.coefficient(t), lattice));
        }
        double tolerance = Math.max(row.tolerance(row.lower()), row.tolerance(row.upper()));
        return tolerance == Model.TOLERANCE && lattice > 4 * tolerance && blur <= EUCLID_NOISE * Math.min(1, lattice);
    }

    /** Returns the number of qubits for a whole number from 0 to {@code top}. */
    static int bits(long top) {
        return Long.SIZE - Long.numberOfLeadingZeros(top);
    }

    /** Returns the slack that suits an activity best. */
    long nearest(double activity) {
        return top == 0 ? 0 : Math.max(0, Math.min(top, Math.round((activity - centre) / unit)));
    }

    /** Euclid's algorithm, which ends at rounding error. */
    private static double commonMeasure(double first, double second) {
        double larger = Math.max(first, second);
        double smaller = Math.min(first, second);
        double noise = EUCLID_NOISE * larger;
        while (smaller > noise) {
            double remainder = Math.abs(Math.IEEEremainder(larger, smaller));
            larger = smaller;
            smaller = remainder;
        }
        return larger;
    }
}
