package dev.splitq.internal.recombine;

import dev.splitq.internal.run.Credit;
import dev.splitq.model.Ising;
import java.util.Comparator;
import java.util.SplittableRandom;

/** A state of an Ising model, with its energy and who brought it there. Nobody changes the array. */
@SuppressWarnings("ArrayRecordComponent")
record Member(byte[] spins, double energy, Credit credit) {
    static final Comparator<Member> BY_ENERGY = Comparator.comparingDouble(Member::energy);

    /** Returns a starting point, for which nobody has credit. */
    static Member at(Ising ising, byte[] spins) {
        return new Member(spins, ising.energy(spins), Credit.NONE);
    }

    static byte[] randomSpins(int size, long seed) {
        byte[] spins = new byte[size];
        new SplittableRandom(seed).nextBytes(spins);
        for (int i = 0; i < spins.length; i++) {
            spins[i] = (byte) ((spins[i] >> 7) | 1);
        }
        return spins;
    }

    /** Returns a successor, and credits the difference in energy to its source. */
    Member movedTo(byte[] newSpins, double newEnergy, String source) {
        return new Member(newSpins, newEnergy, credit.plus(source, energy - newEnergy));
    }
}
