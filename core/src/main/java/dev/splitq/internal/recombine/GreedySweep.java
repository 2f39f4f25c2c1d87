package dev.splitq.internal.recombine;

import dev.splitq.internal.run.Credit;
import dev.splitq.model.Ising;

/** The paper's sweep: one pass that flips each spin whose flip lowers the energy. */
final class GreedySweep {
    private GreedySweep() {}

    static Member apply(Ising ising, Member member) {
        byte[] spins = member.spins().clone();
        double energy = member.energy();
        for (int i = 0; i < spins.length; i++) {
            double gain = 2 * spins[i] * ising.localField(i, spins);
            if (gain > 0) {
                spins[i] = (byte) -spins[i];
                energy -= gain;
            }
        }
        return member.movedTo(spins, energy, Credit.SWEEP);
    }
}
