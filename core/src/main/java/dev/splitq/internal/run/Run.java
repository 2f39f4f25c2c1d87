package dev.splitq.internal.run;

import dev.splitq.model.Model;

/** What a search works with. */
public record Run(
        Model model,
        Settings settings,
        Sampler sampler,
        Workers workers,
        Stopper stopper,
        Incumbent incumbent,
        Notices notices) {
    /** Returns whether the search should start no more work. */
    public boolean stopped() {
        return stopper.stopped();
    }

    /** Counts a round that ran to its end, and reports progress. */
    public void endRound() {
        if (!stopped()) {
            stopper.endRound();
        }
        incumbent.announce();
    }
}
