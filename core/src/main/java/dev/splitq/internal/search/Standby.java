package dev.splitq.internal.search;

import dev.splitq.internal.evaluator.Score;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Holds a neighbourhood back for as long as it is not needed. */
public record Standby(Neighbourhood inner, BooleanSupplier needed) implements Neighbourhood {
    @Override
    public Demand demand() {
        return needed.getAsBoolean() ? inner.demand() : Demand.NONE;
    }

    @Override
    public double nextWork() {
        return inner.nextWork();
    }

    @Override
    public Task next(long seed) {
        return inner.next(seed);
    }

    @Override
    public double leastWeight() {
        return inner.leastWeight();
    }

    @Override
    public boolean isIndependent() {
        return inner.isIndependent();
    }

    @Override
    public Optional<Score> standing() {
        return inner.standing();
    }
}
