package dev.splitq.internal.run;

import java.util.List;

/**
 * Everything that the user chose for a run.
 *
 * @param starts solutions to begin from, in model order, the best first
 */
public record Settings(
        Routing routing,
        Limits limits,
        Listeners listeners,
        Tactics tactics,
        Request request,
        List<double[]> starts,
        long seed,
        int threads) {

    /** Returns these settings for a later invocation or another machine, which has its own share of the caps. */
    public Settings with(Routing otherRouting, Limits otherLimits) {
        return new Settings(otherRouting, otherLimits, listeners, tactics, request, starts, seed, threads);
    }

    /** Returns these settings for a run that goes on from other solutions. */
    public Settings startingFrom(List<double[]> otherStarts, long otherSeed) {
        return new Settings(routing, limits, listeners, tactics, request, otherStarts, otherSeed, threads);
    }
}
