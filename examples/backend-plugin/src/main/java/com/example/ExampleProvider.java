package com.example;

import dev.splitq.model.Ising;
import dev.splitq.spi.*;
import java.util.List;
import java.util.SplittableRandom;

/** The backend {@code example}: a short annealing run. Replace {@code sample} with a call to your device. */
public final class ExampleProvider implements BackendProvider {
    private static final Option<Integer> SWEEPS = Option.ofInt("sweeps", 100, 1, 1_000_000, "passes over the spins");

    @Override public String name() { return "example"; }

    @Override public String description() { return "a small annealer, as a template for plug-ins"; }

    @Override public List<Option<?>> options() { return List.of(SWEEPS); }

    @Override public Backend open(BackendContext context) {
        return new Annealer(Capabilities.ofSize(200).withConcurrency(context.threads()), context.option(SWEEPS));
    }

    private record Annealer(Capabilities capabilities, int sweeps) implements Backend {
        @Override public Samples sample(Subproblem subproblem) {
            Ising ising = subproblem.ising();
            byte[] spins = subproblem.currentSpins();
            SplittableRandom random = new SplittableRandom(subproblem.hints().seed());
            double hot = 0;
            for (int i = 0; i < spins.length; i++) {
                hot += Math.abs(ising.localField(i, spins)) / spins.length;
            }
            for (int left = sweeps - 1; left >= 0 && !subproblem.hints().deadline().expired(); left--) {
                for (int i = 0; i < spins.length; i++) {
                    double rise = -2 * spins[i] * ising.localField(i, spins);
                    if (rise <= hot * left / sweeps * random.nextExponential()) {
                        spins[i] = (byte) -spins[i];
                    }
                }
            }
            return Samples.ofSpins(List.of(spins));
        }
    }
}
