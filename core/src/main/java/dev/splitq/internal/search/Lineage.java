package dev.splitq.internal.search;

import dev.splitq.internal.evaluator.Score;
import java.util.Optional;

/** The solutions that descend from one neighbourhood's fresh starts alone. It remembers the best of them. */
public final class Lineage {
    private Optional<Score> inSpace = Optional.empty();
    private Optional<Score> standing = Optional.empty();

    /** Returns the best score on the user's model, by which lineages of different populations compare. */
    public Optional<Score> standing() {
        return standing;
    }

    /** Returns whether a score in the population's own space is better than any that this lineage has had. */
    public boolean isBeatenBy(Score score) {
        return inSpace.map(score::beats).orElse(true);
    }

    void advance(Score score, Score onModel) {
        inSpace = Optional.of(score);
        standing =
                Optional.of(standing.filter(earlier -> earlier.beats(onModel)).orElse(onModel));
    }
}
