package dev.splitq.internal.space;

import dev.splitq.internal.presolve.Part;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Logistic;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * One state of a model that is being improved block by block. Not thread-safe.
 *
 * <p>A block may be posed with random fields on top of the real ones (perturb-and-MAP, Papandreou and Yuille), so that
 * its best answer is sometimes uphill. An answer is taken if it is no worse than the current values for the block as it
 * was posed. Taking ties lets the state drift over plateaus.
 */
final class Descent {
    /** Spins cut out of the model, with the rest held at their current values. */
    @SuppressWarnings("ArrayRecordComponent")
    record Block(int[] spins, double[] noise, Subproblem subproblem) {}

    private final Ising ising;
    private final Couplings couplings;
    private final Candidate<byte[]> start;
    private final SplittableRandom random;
    private final byte[] spins;
    private final Map<String, double[]> gains = new HashMap<>();

    /** Each spin's index in the block being cut out, plus one; and otherwise zero. */
    private final int[] slot;

    private int[] neighbours = new int[64];
    private double[] weights = new double[64];

    Descent(Ising ising, Candidate<byte[]> start, long seed) {
        this.ising = ising;
        this.couplings = ising.couplings();
        this.start = start;
        this.random = new SplittableRandom(seed);
        this.spins = start.values().clone();
        this.slot = new int[ising.size()];
    }

    /** Poses a block, with noise that makes a lone spin follow Boltzmann's law at the given temperature. */
    Block cut(int[] members, double temperature) {
        int size = members.length;
        int entries = 0;
        for (int p = 0; p < size; p++) {
            slot[members[p]] = p + 1;
            entries += Math.min(size, couplings.degree(members[p]));
        }
        if (entries > neighbours.length) {
            neighbours = new int[2 * entries];
            weights = new double[2 * entries];
        }
        int[] starts = new int[size + 1];
        double[] fields = new double[size];
        double[] noise = new double[size];
        int count = 0;
        for (int p = 0; p < size; p++) {
            if (temperature > 0) {
                noise[p] = temperature / 2 * Logistic.draw(random);
            }
            double field = ising.field(members[p]) + noise[p];
            for (int k = couplings.start(members[p]), end = couplings.end(members[p]); k < end; k++) {
                int j = couplings.neighbour(k);
                if (slot[j] == 0) {
                    field += couplings.weight(k) * spins[j];
                } else {
                    neighbours[count] = slot[j] - 1;
                    weights[count++] = couplings.weight(k);
                }
            }
            fields[p] = field;
            starts[p + 1] = count;
        }
        for (int member : members) {
            slot[member] = 0;
        }
        Couplings inner = Couplings.wrap(starts, Arrays.copyOf(neighbours, count), Arrays.copyOf(weights, count));
        Hints hints = Hints.ofSeed(random.nextLong());
        return new Block(
                members, noise, Subproblem.of(new Ising(fields, inner, 0), Part.gather(spins, members), hints));
    }

    /** Takes an answer to a block if it still helps, whatever has happened around the block since it was cut out. */
    void merge(Block block, Answer answer) {
        if (answer.isEmpty()) {
            return;
        }
        int[] members = block.spins();
        byte[] before = Part.gather(spins, members);
        byte[] after = answer.best().spins();
        double gain = 0;
        double noiseGain = 0;
        for (int p = 0; p < members.length; p++) {
            if (before[p] != after[p]) {
                gain += 2 * before[p] * ising.localField(members[p], spins);
                noiseGain += 2 * before[p] * block.noise()[p];
                spins[members[p]] = after[p];
            }
        }
        if (gain + noiseGain < 0) {
            Part.scatter(before, members, spins);
        } else if (gain != 0) {
            gains.computeIfAbsent(answer.backend(), name -> new double[1])[0] += gain;
        }
    }

    /** Returns the state as it is now. */
    Candidate<byte[]> candidate() {
        Credit credit = start.credit();
        for (Map.Entry<String, double[]> entry : gains.entrySet()) {
            credit = credit.plus(entry.getKey(), entry.getValue()[0]);
        }
        return Candidate.feasible(spins.clone(), ising.energy(spins), credit);
    }
}
