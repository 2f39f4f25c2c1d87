package dev.splitq.internal.recombine;

import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Recombines batches of states, and keeps what comes of them.
 *
 * <p>A batch shrinks generation by generation to one champion. Champions wait in a tier until there are enough to form
 * a batch of their own, whose champion moves up a tier. So only unrelated states of like quality mate, diversity is
 * never lost early, and memory grows with the logarithm of the work done. The elite takes in every champion, but is
 * never a parent within the tiers, where it would take over.
 */
final class Population {
    static int PARENTS = Integer.getInteger("parents", 6);
    static int SHRINK = Integer.getInteger("shrink", 4);
    static int TIER = Integer.getInteger("tier", 4);

    private final Run run;
    private final Core core;
    private final Recombiner recombiner;
    private final SplittableRandom random;
    private final List<List<Member>> tiers = new ArrayList<>();
    private Member elite;
    private volatile List<Member> survivors;

    Population(Run run, Core core, int blockSize, long seed) {
        this.run = run;
        this.core = core;
        this.recombiner = new Recombiner(run, blockSize);
        this.random = new SplittableRandom(seed);
        this.elite = GreedySweep.apply(core.ising(), core.first());
        this.survivors = List.of(elite);
        run.incumbent().offer(core.toValues(elite), elite.credit());
    }

    Member elite() {
        return elite;
    }

    /** Returns the elite and the waiting champions, best first. Any thread may ask. */
    List<Member> survivors() {
        return survivors;
    }

    /** Takes in a batch, and returns the champion that it gave by itself. */
    Member absorb(List<Member> batch) {
        Member champion = reduce(batch);
        Member rising = champion;
        for (int level = 0; run.settings().recombination(); level++) {
            if (level == tiers.size()) {
                tiers.add(new ArrayList<>());
            }
            List<Member> tier = tiers.get(level);
            tier.add(rising);
            if (tier.size() < TIER || run.stopped()) {
                breedElite(tier);
                break;
            }
            rising = reduce(tier);
            tier.clear();
        }
        List<Member> kept = new ArrayList<>(List.of(elite));
        tiers.forEach(kept::addAll);
        kept.sort(Member.BY_ENERGY);
        survivors = List.copyOf(kept);
        return champion;
    }

    private void breedElite(List<Member> mates) {
        List<Member> parents = new ArrayList<>(mates);
        parents.add(elite);
        if (!run.stopped()) {
            consider(recombiner.breed(core.ising(), parents, random.nextLong()));
        }
    }

    private Member reduce(List<Member> batch) {
        List<Member> members = batch;
        Member best = Collections.min(members, Member.BY_ENERGY);
        consider(best);
        do {
            members = run.settings().recombination() && !run.stopped() ? nextGeneration(members) : List.of(best);
            best = Collections.min(members, Member.BY_ENERGY);
            consider(best);
            run.endRound();
        } while (members.size() > 1);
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
            return recombiner.breed(core.ising(), parents, Seeds.derive(seed, child));
        });
    }

    /** Ties replace the elite too, so that it drifts over plateaus. */
    private void consider(Member candidate) {
        if (candidate.beats(elite)) {
            elite = GreedySweep.apply(core.ising(), candidate);
            run.incumbent().offer(core.toValues(elite), elite.credit());
        } else if (candidate.energy() <= elite.energy()) {
            elite = candidate;
        }
    }
}
