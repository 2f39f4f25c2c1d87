package dev.splitq.internal.recombine;

import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Recombines batches of states of like quality, and keeps what comes of them.
 *
 * <p>A batch shrinks generation by generation to one champion. Champions wait in a tier until there are enough to form
 * a batch of their own, whose champion moves up a tier. So only unrelated states mate, diversity is never lost early,
 * and memory grows with the logarithm of the work done. The {@link Elite} takes in every champion, but is never a parent
 * here, where it would take over.
 */
final class Population {
    static final int PARENTS = 8;

    /** Each generation is this many times smaller than the last. */
    private static final int SHRINK = 6;

    private static final int TIER = 4;

    private final Run run;
    private final Recombiner recombiner;
    private final Elite elite;
    private final SplittableRandom random;
    private final List<List<Member>> tiers = new ArrayList<>();
    private volatile List<Member> waiting = List.of();
    private double bestEnergy = Double.POSITIVE_INFINITY;

    Population(Run run, Recombiner recombiner, Elite elite, long seed) {
        this.run = run;
        this.recombiner = recombiner;
        this.elite = elite;
        this.random = new SplittableRandom(seed);
    }

    /** Returns the lowest energy that this population has reached without the elite's help. */
    double bestEnergy() {
        return bestEnergy;
    }

    /** Returns the champions in the tiers. Any thread may ask. */
    List<Member> waiting() {
        return waiting;
    }

    void absorb(List<Member> batch) {
        Member rising = reduce(batch);
        for (int level = 0; run.settings().tactics().recombination(); level++) {
            if (level == tiers.size()) {
                tiers.add(new ArrayList<>());
            }
            List<Member> tier = tiers.get(level);
            tier.add(rising);
            if (tier.size() < TIER || run.stopped()) {
                elite.breedWith(tier, recombiner, random.nextLong());
                break;
            }
            rising = reduce(tier);
            tier.clear();
        }
        waiting = tiers.stream().flatMap(List::stream).toList();
    }

    private Member reduce(List<Member> batch) {
        List<Member> members = batch;
        Member best = report(members);
        do {
            members = run.settings().tactics().recombination() && !run.stopped()
                    ? nextGeneration(members)
                    : List.of(best);
            best = report(members);
            run.endRound();
        } while (members.size() > 1);
        return best;
    }

    private Member report(List<Member> members) {
        Member best = Collections.min(members, Member.BY_ENERGY);
        bestEnergy = Math.min(bestEnergy, best.energy());
        elite.consider(best);
        return best;
    }

    /** Seats the members in a random ring. Each child has a run of them as parents, and the runs overlap. */
    private List<Member> nextGeneration(List<Member> members) {
        List<Member> ring = new ArrayList<>();
        for (Member member : members) {
            ring.add(random.nextInt(ring.size() + 1), member);
        }
        int children = ring.size() <= PARENTS ? 1 : (ring.size() + SHRINK - 1) / SHRINK;
        long seed = random.nextLong();
        return run.workers().map(children, child -> {
            List<Member> parents = new ArrayList<>();
            for (int p = 0; p < Math.min(PARENTS, ring.size()); p++) {
                parents.add(ring.get((child * SHRINK + p) % ring.size()));
            }
            return recombiner.breed(elite.ising(), parents, Seeds.derive(seed, child));
        });
    }
}
