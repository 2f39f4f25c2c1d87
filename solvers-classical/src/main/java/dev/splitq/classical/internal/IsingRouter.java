package dev.splitq.classical.internal;

import dev.splitq.classical.internal.anneal.Annealer;
import dev.splitq.classical.internal.anneal.SoloAnnealer;
import dev.splitq.classical.internal.exact.ExactIsing;
import dev.splitq.classical.internal.lattice.LowRank;
import dev.splitq.classical.internal.tabu.IsingTabu;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * How {@code auto} treats an Ising subproblem: exactly where that is about as cheap as annealing, and otherwise by
 * annealing, which shares a long call with tabu search if a short trial favours that, and with a {@link LowRank} search. A
 * brief call goes to the {@link SoloAnnealer}, which needs next to no compiling. It keeps no state between calls,
 * so their order cannot change a result.
 */
final class IsingRouter {
    /** A proof is always worth this many operations on a model that is small, and this many on any other. */
    private static final double SMALL_PROOF = 5e6;

    private static final double ANY_PROOF = 3e5;
    private static final int SMALL = 32;

    /** Estimating the exact cost takes time quadratic in the size, which is negligible up to here. */
    private static final int CHEAP_TO_ESTIMATE = 200;

    private static final int SHORTEST_TRIAL = 2000;

    /** Each trial gets one part in this many of the effort. */
    private static final int TRIAL_PARTS = 50;

    /** A pass of tabu search takes about as long as this many sweeps of annealing. */
    private static final int SWEEPS_PER_TABU_PASS = 20;

    /** This many sweeps of all replicas are a mere quench. On a model of up to this size, one replica does more with the work. */
    private static final int BRIEF = 32;

    private static final int LARGEST_BRIEF = 1500;

    private IsingRouter() {}

    static Samples solve(Subproblem subproblem, Annealer annealer) {
        Ising ising = subproblem.ising();
        Hints hints = subproblem.hints();
        if (isWorthProving(ising, hints.effort())) {
            return ExactIsing.solve(subproblem);
        }
        if (hints.effort() > 0 && hints.effort() <= BRIEF && hints.samples() == 1 && ising.size() <= LARGEST_BRIEF) {
            return Samples.ofSpins(List.of(SoloAnnealer.best(ising, subproblem.currentSpins(), hints)));
        }
        if (hints.effort() < SHORTEST_TRIAL) {
            return Samples.ofSpins(annealer.sample(ising, hints));
        }
        double work = (double) hints.effort() * ising.couplings().pairCount();
        Optional<byte[]> planted =
                LowRank.solve(ising, work, new SplittableRandom(hints.seed()), new Meter(hints.deadline()));
        if (planted.isPresent()) {
            List<byte[]> samples = new ArrayList<>(List.of(planted.get()));
            samples.addAll(annealer.sample(ising, hints));
            return Samples.ofSpins(samples);
        }
        long trial = hints.effort() / TRIAL_PARTS;
        byte[] annealed =
                annealer.sample(ising, hints.withEffort(trial).withSamples(1)).get(0);
        if (ising.energy(tabu(subproblem, trial)) >= ising.energy(annealed)) {
            return Samples.ofSpins(annealer.sample(ising, hints));
        }
        List<byte[]> samples = new ArrayList<>(List.of(tabu(subproblem, hints.effort() / 2)));
        samples.addAll(annealer.sample(ising, hints.withEffort(hints.effort() / 2)));
        return Samples.ofSpins(samples);
    }

    private static boolean isWorthProving(Ising ising, long sweeps) {
        double size = ising.size();
        double annealing = sweeps * (4 * size + 2.0 * ising.couplings().pairCount());
        boolean estimable = size <= CHEAP_TO_ESTIMATE || 10 * size * size <= annealing;
        return estimable && ExactIsing.cost(ising) <= Math.max(size <= SMALL ? SMALL_PROOF : ANY_PROOF, annealing);
    }

    private static byte[] tabu(Subproblem subproblem, long sweeps) {
        Hints hints = subproblem.hints().withEffort(Math.max(1, sweeps / SWEEPS_PER_TABU_PASS));
        return IsingTabu.solve(subproblem.withHints(hints.withSamples(1))).spins(0);
    }
}
