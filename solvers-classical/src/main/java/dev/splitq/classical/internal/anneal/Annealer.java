package dev.splitq.classical.internal.anneal;

import dev.splitq.classical.internal.vector.VectorApi;
import dev.splitq.model.Ising;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi) of many replicas at once, in O(sweeps * terms). Thread-safe.
 *
 * <p>When fewer samples are wanted than there are replicas, the spare ones serve a population annealing (Hukushima and
 * Iba): as the temperature falls, the worst replicas are replaced by copies of the best.
 */
public final class Annealer {
    private static final int DEFAULT_SWEEPS = 1000;
    private static final int MOST_STAGES = 2000;
    private static final int LARGE_MODEL = 1000;

    /** Stages are at least this many terms long, so that preparing one costs little beside running it. */
    private static final int TERMS_PER_STAGE = 1 << 15;

    private record Prepared(Ising ising, Schedule schedule, Layout layout) {
        static Prepared of(Ising ising) {
            Schedule schedule = Schedule.of(ising);
            return new Prepared(ising, schedule, Layout.of(ising, schedule));
        }
    }

    private final Kernels kernels;
    private final boolean resample;

    /** The engine anneals its top-level model again and again, between calls on smaller ones. */
    private SoftReference<@Nullable Prepared> largest = new SoftReference<>(null);

    Annealer(Kernels kernels, boolean resample) {
        this.kernels = kernels;
        this.resample = resample;
    }

    /** Creates an annealer on the Vector API, or on scalar kernels with a warning. */
    public static Annealer create(boolean resample, Consumer<String> warnings) {
        if (VectorApi.isPresent()) {
            return new Annealer(new VectorKernels(), resample);
        }
        warnings.accept(
                "the Vector API is off, so slower scalar kernels run; start Java with --add-modules jdk.incubator.vector");
        return new Annealer(new ScalarKernels(), resample);
    }

    /**
     * Returns up to {@code hints.samples()} samples after {@code hints.effort()} sweeps. If the deadline would come
     * first, the schedule is compressed to end by then.
     */
    public List<byte[]> sample(Ising ising, Hints hints) {
        Prepared prepared = ising.size() < LARGE_MODEL ? Prepared.of(ising) : prepareLarge(ising);
        SplittableRandom seeds = new SplittableRandom(hints.seed());
        List<byte[]> samples = new ArrayList<>();
        Replicas replicas;
        do {
            replicas = prepared.layout().replicas(seeds.nextLong(), kernels);
            int wanted = Math.min(hints.samples() - samples.size(), replicas.count());
            Selection selection = new Selection(replicas);
            anneal(prepared, replicas, hints, resample && 2 * hints.samples() <= replicas.count() ? selection : null);
            int[] chosen = resample && wanted < replicas.count() ? selection.ranking() : identity(wanted);
            samples.addAll(replicas.spins(Arrays.copyOf(chosen, wanted)));
            // Independent reads are owed in full. Otherwise one pass is the effort that was asked for.
        } while (!resample
                && samples.size() < hints.samples()
                && !hints.deadline().expired());
        return samples;
    }

    private static int[] identity(int count) {
        int[] indices = new int[count];
        Arrays.setAll(indices, k -> k);
        return indices;
    }

    private synchronized Prepared prepareLarge(Ising ising) {
        Prepared known = largest.get();
        if (known != null && known.ising() == ising) {
            return known;
        }
        Prepared fresh = Prepared.of(ising);
        if (known == null || ising.size() >= known.ising().size()) {
            largest = new SoftReference<>(fresh);
        }
        return fresh;
    }

    private static void anneal(Prepared prepared, Replicas replicas, Hints hints, @Nullable Selection selection) {
        long sweeps = hints.effort() == 0 ? DEFAULT_SWEEPS : hints.effort();
        long terms =
                4L * prepared.ising().size() + 2L * prepared.ising().couplings().pairCount() + 1;
        long shortest = Math.min(Math.max(1, sweeps / 16), 1 + TERMS_PER_STAGE / terms);
        long longest = 1 + 100L * TERMS_PER_STAGE / terms;
        int stage = (int) Math.max(shortest, Math.min(longest, sweeps / MOST_STAGES));
        Deadline deadline = hints.deadline();
        double allowed = seconds(deadline);
        double progress = 0;
        for (long done = 0; progress < 1; ) {
            replicas.sweep(prepared.schedule().at(progress), stage);
            done += stage;
            // Ends a little early, to leave time for reading the samples out.
            double clock = allowed > 0 ? (1 - seconds(deadline) / allowed) / 0.98 : 1;
            progress = Math.max((double) done / sweeps, done > stage || clock >= 1 ? clock : 0);
            if (selection != null) {
                selection.advance(progress, stage);
            }
        }
        replicas.sweep(0, 2);
    }

    private static double seconds(Deadline deadline) {
        return deadline.remaining().toNanos() / 1e9;
    }
}
