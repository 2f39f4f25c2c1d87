package dev.splitq.internal.penalty;

import dev.splitq.model.Couplings;
import dev.splitq.model.Model;

/**
 * Tells from a few variables whether a model may hold penalties, so that cuts, glasses and random QUBOs pay almost nothing.
 * A member of a square is coupled to third variables much as its strongest neighbour is. A member of a conflict has a
 * coupling that decides its value.
 */
final class Screen {
    private static final int SAMPLE = 96;
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private static final double SHARED = 0.15;

    /** A cut has no fields, and often has triangles. Only a balanced row over nearly all neighbours has no fields either. */
    private static final double SHARED_WITHOUT_FIELD = 0.8;

    private static final int DEGREE_WITHOUT_FIELD = 8;

    /** Chance gives a few variables of any sparse model a deciding coupling, or a heavy triangle. */
    private static final double BEYOND_CHANCE = 1.0 / 3;

    /** In a small dense model chance gives some variable a shared part, but seldom one this large, or half of them any. */
    private static final double CLEARLY_SHARED = 0.6;

    private final Model qubo;
    private final Couplings couplings;
    private final double[] partnerRow;

    private Screen(Model qubo) {
        this.qubo = qubo;
        this.couplings = qubo.couplings();
        this.partnerRow = new double[qubo.size()];
    }

    static boolean passes(Model qubo) {
        return passes(qubo, false);
    }

    /** Asks for more than chance gives a small model, and so misses a few penalties. */
    static boolean passesClearly(Model qubo) {
        return passes(qubo, true);
    }

    private static boolean passes(Model qubo, boolean clearly) {
        Screen screen = new Screen(qubo);
        int size = qubo.size();
        int sample = Math.min(size, SAMPLE);
        int decided = 0;
        int balanced = 0;
        int sharing = 0;
        for (int k = 0; k < sample; k++) {
            int variable = size == sample ? k : (int) (k * GOLDEN_RATIO % 1 * size);
            int strongest = screen.strongestEntry(variable);
            if (strongest < 0) {
                continue;
            }
            double field = Polarity.field(qubo, variable);
            if (field != 0) {
                double shared = screen.sharedCouplings(variable, strongest);
                sharing += shared >= SHARED ? 1 : 0;
                if (shared >= CLEARLY_SHARED || sharing > (clearly ? sample / 2 : 0)) {
                    return true;
                }
                decided += screen.decides(variable, strongest, field) ? 1 : 0;
            } else if (screen.couplings.degree(variable) >= DEGREE_WITHOUT_FIELD
                    && screen.sharedCouplings(variable, strongest) >= SHARED_WITHOUT_FIELD) {
                balanced++;
            }
        }
        return Math.max(decided, balanced) > BEYOND_CHANCE * sample;
    }

    private double coupling(int variable, int entry) {
        return qubo.sense().sign()
                * couplings.weight(entry)
                * Polarity.radius(qubo, variable)
                * Polarity.radius(qubo, couplings.neighbour(entry));
    }

    private int strongestEntry(int variable) {
        int strongest = -1;
        for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
            if (strongest < 0 || Math.abs(couplings.weight(k)) > Math.abs(couplings.weight(strongest))) {
                strongest = k;
            }
        }
        return strongest;
    }

    private double sharedCouplings(int variable, int entry) {
        int partner = couplings.neighbour(entry);
        for (int k = couplings.start(partner); k < couplings.end(partner); k++) {
            partnerRow[couplings.neighbour(k)] = coupling(partner, k);
        }
        Overlap overlap = new Overlap(coupling(variable, entry));
        for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
            if (k != entry) {
                overlap.add(coupling(variable, k), partnerRow[couplings.neighbour(k)]);
            }
        }
        for (int k = couplings.start(partner); k < couplings.end(partner); k++) {
            partnerRow[couplings.neighbour(k)] = 0;
        }
        return overlap.share();
    }

    /** Returns whether one value of a neighbour settles a variable that its field alone does not. */
    private boolean decides(int variable, int entry, double field) {
        double total = 0;
        for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
            total += Math.abs(coupling(variable, k));
        }
        return Math.abs(field) < total && Math.abs(field) + 2 * Math.abs(coupling(variable, entry)) >= total;
    }
}
