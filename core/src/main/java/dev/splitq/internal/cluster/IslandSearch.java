package dev.splitq.internal.cluster;

import dev.splitq.Status;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Incumbent;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.run.Seeds;
import dev.splitq.internal.wire.Solutions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Evolves one population for each slot of the cluster. In each epoch the first island starts from the elites of all,
 * and so recombines them, while the others go on from their own solutions and stay diverse. The driver keeps the
 * populations, so a lost worker costs one epoch of one island.
 */
final class IslandSearch implements Search {
    private static final Duration FIRST_EPOCH = Duration.ofSeconds(1);
    /** The last epoch only has to recombine what the others found. */
    private static final Duration LAST_EPOCH = Duration.ofMillis(600);

    private static final int ELITES_OF_ISLAND = 4;

    private final Run run;
    private final Fleet fleet;
    private final Solutions solutions;
    private final List<List<byte[]>> islands = new ArrayList<>();
    private volatile List<byte[]> everyone = List.of();
    private int presolveRemoved;

    IslandSearch(Run run, Fleet fleet) {
        this.run = run;
        this.fleet = fleet;
        this.solutions = new Solutions(run.model());
    }

    @Override
    public Verdict search() {
        everyone = run.settings().starts().stream().map(solutions::pack).toList();
        islands.addAll(Fleet.deal(everyone, fleet.width()));
        Epochs epochs = new Epochs(run, fleet.timetable(), FIRST_EPOCH, LAST_EPOCH);
        for (long epoch = 0; !run.stopped(); epoch++) {
            Incumbent.Scored before = run.incumbent().best();
            List<Optional<Receipt>> receipts =
                    fleet.run(orders(epochs, Seeds.derive(run.settings().seed(), epoch)));
            List<Harvest> harvests = new ArrayList<>();
            boolean improved = false;
            for (int k = 0; k < receipts.size(); k++) {
                if (receipts.get(k).isPresent()) {
                    Harvest harvest = Harvest.of(receipts.get(k).get());
                    harvests.add(harvest);
                    improved |= settle(k, harvest, before);
                }
            }
            epochs.end(harvests);
            if (harvests.stream().anyMatch(harvest -> harvest.status() == Status.OPTIMAL)) {
                return Verdict.OPTIMAL;
            } else if (harvests.stream().anyMatch(harvest -> harvest.status() == Status.INFEASIBLE)) {
                return Verdict.INFEASIBLE;
            } else if (!improved
                    && epochs.endsWithoutGain(
                            receipts.stream().flatMap(Optional::stream).toList())) {
                break;
            }
        }
        return Verdict.UNPROVEN;
    }

    private List<Fleet.Order> orders(Epochs epochs, long seed) {
        int width = fleet.width();
        while (islands.size() < width) {
            islands.add(List.of());
        }
        return IntStream.range(0, width)
                .mapToObj(k -> Island.work(k == 0 ? elites() : islands.get(k), Seeds.derive(seed, k)))
                .map(work -> epochs.order(work, run.settings().limits().target()))
                .toList();
    }

    private List<byte[]> elites() {
        List<byte[]> elites = new ArrayList<>();
        if (!everyone.isEmpty()) {
            elites.add(solutions.pack(run.incumbent().best().values()));
        }
        elites.addAll(byRank(ELITES_OF_ISLAND));
        elites.addAll(islands.get(0));
        return Solutions.distinct(elites, elites.size());
    }

    /** Returns every island's best, then every island's second, and so on. */
    private List<byte[]> byRank(int ranks) {
        List<byte[]> ranked = new ArrayList<>();
        int deepest = islands.stream().mapToInt(List::size).max().orElse(0);
        for (int rank = 0; rank < Math.min(ranks, deepest); rank++) {
            for (List<byte[]> island : islands) {
                if (rank < island.size()) {
                    ranked.add(island.get(rank));
                }
            }
        }
        return ranked;
    }

    /** Takes in an island's harvest, and returns whether it holds a new best solution. */
    private boolean settle(int island, Harvest harvest, Incumbent.Scored before) {
        islands.set(island, harvest.population());
        everyone = byRank(Integer.MAX_VALUE);
        presolveRemoved = harvest.presolveRemoved();
        // An island's credit begins at its own start, which may be where the last epoch's ended.
        boolean descends =
                Math.abs(harvest.startObjective() - before.objective()) <= 1e-9 * Math.abs(before.objective());
        Credit credit = descends ? before.credit().plus(harvest.credit()) : harvest.credit();
        return run.incumbent().offer(solutions.unpack(harvest.population().get(0)), credit);
    }

    @Override
    public List<double[]> population() {
        return solutions.unpackAll(everyone);
    }

    @Override
    public int presolveRemoved() {
        return presolveRemoved;
    }
}
