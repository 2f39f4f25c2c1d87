package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Seeds;
import dev.splitq.internal.search.Approach;
import dev.splitq.internal.search.Batch;
import dev.splitq.internal.search.Lineage;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Pacer;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.search.Task;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Contraction;
import dev.splitq.internal.space.Space;
import dev.splitq.spi.Samples.Proof;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Searches from random points. Where a batch ends in several solutions, it shrinks generation by generation to one
 * champion, by recombination among its own members alone.
 */
public final class FreshStarts<V> implements Neighbourhood {
    /** Each generation is this many times smaller than the last. */
    private static final int SHRINK = 6;

    private final Run run;
    private final Population<V> population;
    private final Pacer pacer;
    private final Lineage lineage = new Lineage();

    public FreshStarts(Run run, Population<V> population, Approach approach) {
        this.run = run;
        this.population = population;
        this.pacer = new Pacer(run, population.space(), approach);
    }

    @Override
    public Demand demand() {
        return population.isSolved() ? Demand.NONE : Demand.SHARE;
    }

    @Override
    public double nextWork() {
        return pacer.nextWork();
    }

    @Override
    public boolean isIndependent() {
        return true;
    }

    @Override
    public Optional<Score> standing() {
        return lineage.standing();
    }

    @Override
    public Task next(long seed) {
        double work = pacer.nextWork();
        int calls = pacer.nextCalls();
        int patience = population.repairPatience();
        Pacer.Turn turn = pacer.begin();
        return population.task(work, calls, space -> {
            SplittableRandom random = new SplittableRandom(seed);
            Batch batch = turn.batch();
            List<Candidate<V>> starts = random.longs(batch.searches())
                    .mapToObj(own -> space.repair(population.formulation().random(own), patience, ~own))
                    .toList();
            Space.Found<V> found = space.search(starts, batch.effort(), batch.samples(), random.nextLong());
            Candidate<V> winner = found.proof() == Proof.NONE
                    ? champion(space, found.candidates(), random)
                    : best(found.candidates());
            Candidate<V> champion = space.sweepsUnasked() ? winner : space.sweep(winner);
            return () -> {
                pacer.finished(turn, lineage.isBeatenBy(champion.score()));
                population.deliver(champion, lineage);
                population.learn(found);
                found.candidates().stream()
                        .sorted(Candidate.BEST_FIRST)
                        .limit(run.settings().request().solutions() - 1L)
                        .forEach(population::publish);
            };
        });
    }

    private Candidate<V> champion(Space<V> space, List<Candidate<V>> batch, SplittableRandom random) {
        List<Candidate<V>> members = batch;
        while (members.size() > 1 && run.settings().tactics().recombination() && !run.stopped()) {
            members = nextGeneration(space, members, random);
        }
        return best(members);
    }

    /** Seats the members in a random ring. Each child has a run of them as parents, and the runs overlap. */
    private List<Candidate<V>> nextGeneration(Space<V> space, List<Candidate<V>> members, SplittableRandom random) {
        List<Candidate<V>> ring = new ArrayList<>();
        members.forEach(member -> ring.add(random.nextInt(ring.size() + 1), member));
        int parents = Math.min(Contraction.MOST_PARENTS, ring.size());
        long seed = random.nextLong();
        return run.workers()
                .map(
                        ring.size() == parents ? 1 : Budget.ceilDiv(ring.size(), SHRINK),
                        child -> space.fork()
                                .recombine(
                                        IntStream.range(0, parents)
                                                .mapToObj(p -> ring.get((child * SHRINK + p) % ring.size()))
                                                .toList(),
                                        Seeds.derive(seed, child)));
    }

    private Candidate<V> best(List<Candidate<V>> candidates) {
        return Collections.min(candidates, Candidate.BEST_FIRST);
    }
}
