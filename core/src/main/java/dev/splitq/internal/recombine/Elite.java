package dev.splitq.internal.recombine;

import dev.splitq.internal.run.Run;
import dev.splitq.model.Ising;
import java.util.ArrayList;
import java.util.List;

/** The best state so far, which it passes on to the run's incumbent. One thread changes it, and any may read it. */
final class Elite {
    private final Run run;
    private final Core core;
    private volatile Member best;

    Elite(Run run, Core core) {
        this.run = run;
        this.core = core;
        this.best = publish(core.first());
    }

    Ising ising() {
        return core.ising();
    }

    Member best() {
        return best;
    }

    /** Ties replace the best state too, so that it drifts over plateaus. */
    void consider(Member candidate) {
        if (candidate.energy() <= best.energy()) {
            best = candidate.energy() < best.energy() ? publish(candidate) : candidate;
        }
    }

    void breedWith(List<Member> mates, Recombiner recombiner, long seed) {
        if (!run.stopped()) {
            List<Member> parents = new ArrayList<>(mates);
            parents.add(best);
            consider(recombiner.breed(ising(), parents, seed));
        }
    }

    private Member publish(Member member) {
        Member swept = GreedySweep.apply(ising(), member);
        run.incumbent().offer(core.toValues(swept), swept.credit());
        return swept;
    }
}
