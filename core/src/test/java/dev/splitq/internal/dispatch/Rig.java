package dev.splitq.internal.dispatch;

import dev.splitq.Splitq;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import dev.splitq.internal.run.Workers;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Subproblem;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Random;

/** A dispatcher with what surrounds it in a run, but no search. */
public final class Rig implements AutoCloseable {
    final Notices notices = new Notices(warning -> {});
    final Stopper stopper;
    final Workers workers;
    final Dispatcher dispatcher;
    private final Settings settings;

    public Rig(Splitq.Builder builder) {
        settings = settings(builder.build());
        stopper = new Stopper(settings.limits(), settings.listeners().stopWhen());
        workers = new Workers(settings.threads());
        dispatcher = Dispatcher.open(settings, stopper, workers, notices);
    }

    private static Settings settings(Splitq solver) {
        try {
            Field field = Splitq.class.getDeclaredField("settings");
            field.setAccessible(true);
            return (Settings) field.get(solver);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Splitq has no settings", e);
        }
    }

    /** Returns a ring with random real weights, whose current spins are all +1. */
    static Subproblem ring(int size) {
        Random random = new Random(size);
        Couplings.Builder pairs = Couplings.builder();
        for (int i = 0; i < size; i++) {
            pairs.add(i, (i + 1) % size, random.nextGaussian());
        }
        byte[] current = new byte[size];
        Arrays.fill(current, (byte) 1);
        Ising ising = new Ising(random.doubles(size, -1, 1).toArray(), pairs.build(size), 3);
        return Subproblem.of(ising, current, Hints.ofSeed(1));
    }

    public Run runOn(Model model) {
        return new Run(
                model, settings, dispatcher, workers, stopper, new Pool(model, settings, stopper, notices), notices);
    }

    Tally tally(String name) {
        return dispatcher.tallies().stream()
                .filter(tally -> tally.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void close() {
        dispatcher.close();
        workers.close();
    }
}
