package dev.splitq.spi;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a backend can take. Immutable. Every backend takes Ising subproblems up to its size. */
public final class Capabilities {
    /** Something that a backend does beyond sampling Ising models. */
    public enum Feature {
        /** Takes linear constraints, hard and soft, as they are. Otherwise the engine turns them into penalties. */
        CONSTRAINTS,
        /** Takes integer variables as they are. Otherwise the engine encodes them in spins. */
        INTEGERS,
        /** Takes real variables. */
        REALS,
        /** May mark samples as optimal or a subproblem as infeasible. Other backends' claims are ignored. */
        PROOFS,
        /** Finds better samples when {@link Hints#effort()} is greater, in proportionally more time. */
        EFFORT,
        /** Takes quadratic constraints as they are, given {@link #CONSTRAINTS} too. Others never see one. */
        QUADRATIC_CONSTRAINTS,
        /** Goes on with its search in each call of a series ({@link Hints#resumes()}), and so repeats no work. */
        RESUMPTION
    }

    private final int maxSize;
    private final int preferredSize;
    private final int batchSize;
    private final int concurrency;
    private final Set<Feature> features;
    private final int sparseSize;
    private final @Nullable Cost cost;

    private Capabilities(
            int maxSize,
            int preferredSize,
            int batchSize,
            int concurrency,
            Set<Feature> features,
            int sparseSize,
            @Nullable Cost cost) {
        if (preferredSize < 1 || preferredSize > maxSize || batchSize < 1 || concurrency < 1) {
            throw new IllegalArgumentException(
                    "sizes and concurrency must be positive, and the preferred size at most the largest");
        }
        this.maxSize = maxSize;
        this.preferredSize = preferredSize;
        this.batchSize = batchSize;
        this.concurrency = concurrency;
        this.features = features;
        this.sparseSize = Math.max(maxSize, sparseSize);
        this.cost = cost;
    }

    /** Describes a backend that takes Ising subproblems of up to {@code maxSize} spins, one call at a time. */
    public static Capabilities ofSize(int maxSize) {
        return new Capabilities(maxSize, maxSize, 1, 1, EnumSet.noneOf(Feature.class), maxSize, null);
    }

    /** Sets the size of subproblems in runs that have no qubit budget. */
    public Capabilities withPreferredSize(int size) {
        return new Capabilities(maxSize, size, batchSize, concurrency, features, sparseSize, cost);
    }

    /** Sets how many subproblems one {@link Backend#sampleBatch} call takes. */
    public Capabilities withBatchSize(int size) {
        return new Capabilities(maxSize, preferredSize, size, concurrency, features, sparseSize, cost);
    }

    /** Sets how many calls may be under way at once. A local, thread-safe backend gives the run's thread count. */
    public Capabilities withConcurrency(int calls) {
        return new Capabilities(maxSize, preferredSize, batchSize, calls, features, sparseSize, cost);
    }

    /** Sets the most variables that a {@link Packing} may take as one subproblem. By default it is the largest size. */
    public Capabilities withSparseSize(int size) {
        return new Capabilities(maxSize, preferredSize, batchSize, concurrency, features, size, cost);
    }

    /** Declares that calls are paid for, so that the run makes few and full ones. */
    public Capabilities withCost(Cost prices) {
        return new Capabilities(maxSize, preferredSize, batchSize, concurrency, features, sparseSize, prices);
    }

    /** Adds features. */
    public Capabilities with(Feature... added) {
        Set<Feature> all = EnumSet.copyOf(features);
        all.addAll(Set.of(added));
        return new Capabilities(maxSize, preferredSize, batchSize, concurrency, all, sparseSize, cost);
    }

    public int maxSize() {
        return maxSize;
    }

    public int preferredSize() {
        return preferredSize;
    }

    public int batchSize() {
        return batchSize;
    }

    public int concurrency() {
        return concurrency;
    }

    public int sparseSize() {
        return sparseSize;
    }

    public Optional<Cost> cost() {
        return Optional.ofNullable(cost);
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }
}
