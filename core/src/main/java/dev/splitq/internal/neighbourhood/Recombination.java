package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.search.Lineage;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.search.Task;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Space;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Mixes each new solution with earlier ones, by {@link Contraction}.
 *
 * <p>A lineage's arrivals wait in a tier until there are enough to breed, and their child moves up a tier. So only unrelated
 * solutions of like quality mate there, diversity is never lost early, and memory grows with the logarithm of the work done.
 * The best solution takes in every arrival, but is never a parent within the tiers, where it would take over.
 */
public final class Recombination<V> implements Neighbourhood {
    private static final int TIER = 4;

    /** Breeding once costs about this many passes over the terms. */
    private static final int PASSES = 30;

    private final Population<V> population;

    /** These two belong to the task under way. There is only ever one. */
    private final Map<Lineage, List<List<Candidate<V>>>> tiers = new HashMap<>();

    private Candidate<V> elite;
    private boolean busy;

    public Recombination(Population<V> population) {
        this.population = population;
        this.elite = population.best();
    }

    @Override
    public Demand demand() {
        return population.hasArrivals() && !busy && !population.isSolved() ? Demand.URGENT : Demand.NONE;
    }

    @Override
    public double nextWork() {
        return (double) PASSES * population.space().terms();
    }

    @Override
    public Task next(long seed) {
        busy = true;
        List<Population.Arrival<V>> arrivals = population.takeArrivals();
        List<Candidate<V>> members = population.members();
        return population.task(nextWork() * arrivals.size(), 1, space -> {
            SplittableRandom random = new SplittableRandom(seed);
            List<Population.Arrival<V>> risen = new ArrayList<>();
            Candidate<V> best = members.get(0);
            elite = best.beats(elite) ? breed(space, List.of(best, elite), random) : elite;
            for (Population.Arrival<V> arrival : arrivals) {
                List<Candidate<V>> parents = new ArrayList<>(promote(space, arrival, risen, random));
                parents.add(elite);
                Candidate<V> child = breed(space, parents, random);
                elite = child.beats(elite) ? child : secondTry(space, child, arrival.candidate(), members, random);
            }
            Candidate<V> heir = elite.beats(best) && !space.sweepsUnasked() ? space.sweep(elite) : elite;
            return () -> {
                risen.forEach(champion -> population.add(champion.candidate(), champion.lineage()));
                population.succeed(best, heir);
                busy = false;
            };
        });
    }

    /** Puts an arrival in its lineage's lowest tier, breeds each tier that is full, and returns the one where that ends. */
    private List<Candidate<V>> promote(
            Space<V> space, Population.Arrival<V> arrival, List<Population.Arrival<V>> risen, SplittableRandom random) {
        List<List<Candidate<V>>> own = tiers.computeIfAbsent(arrival.lineage(), unused -> new ArrayList<>());
        Candidate<V> rising = arrival.candidate();
        for (int level = 0; ; level++) {
            if (level == own.size()) {
                own.add(new ArrayList<>());
            }
            List<Candidate<V>> tier = own.get(level);
            tier.add(rising);
            if (tier.size() < TIER) {
                return tier;
            }
            rising = breed(space, tier, random);
            risen.add(new Population.Arrival<>(rising, arrival.lineage()));
            tier.clear();
        }
    }

    /** Fewer parents give larger groups, which keep rows that the finer ones break. */
    private Candidate<V> secondTry(
            Space<V> space,
            Candidate<V> best,
            Candidate<V> arrival,
            List<Candidate<V>> members,
            SplittableRandom random) {
        Candidate<V> mate = members.get(Math.min(random.nextInt(members.size()), random.nextInt(members.size())));
        Candidate<V> child = breed(space, List.of(mate, arrival), random);
        return child.beats(best) ? child : best;
    }

    private Candidate<V> breed(Space<V> space, List<Candidate<V>> parents, SplittableRandom random) {
        return space.recombine(parents, random.nextLong());
    }
}
