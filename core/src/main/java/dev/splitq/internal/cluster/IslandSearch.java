package dev.splitq.internal.cluster;

import dev.splitq.Status;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Pool;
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
    public void search() {
        everyone = run.settings().starts().stream().map(solutions::pack).toList();
        run.pool().watch(() -> everyone.stream().map(solutions::unpack));
        islands.addAll(Fleet.deal(everyone, fleet.width()));
        Epochs epochs = new Epochs(run, fleet.schedule(), FIRST_EPOCH, LAST_EPOCH);
        for (long epoch = 0; !run.stopped(); epoch++) {
            Pool.Entry before = run.pool().best();
            List<Optional<Receipt>> receipts =
                    fleet.run(orders(epochs, Seeds.derive(run.settings().seed(), epoch)));
            List<TaskResult> results = new ArrayList<>();
            boolean improved = false;
            for (int k = 0; k < receipts.size(); k++) {
                if (receipts.get(k).isPresent()) {
                    TaskResult result = TaskResult.of(receipts.get(k).get());
                    results.add(result);
                    improved |= settle(k, result, before);
                }
            }
            epochs.end(results);
            if (run.pool().isSettled()
                    || (!improved
                            && epochs.endsWithoutGain(
                                    receipts.stream().flatMap(Optional::stream).toList()))) {
                break;
            }
        }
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
            elites.add(solutions.pack(run.pool().best().values()));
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

    /** Takes in an island's result, and returns whether it holds a new best solution. */
    private boolean settle(int island, TaskResult result, Pool.Entry before) {
        islands.set(island, result.population());
        everyone = byRank(Integer.MAX_VALUE);
        presolveRemoved = result.presolveRemoved();
        // An island's credit begins at its own start, which may be where the last epoch's ended.
        boolean descends =
                Math.abs(result.startObjective() - before.objective()) <= 1e-9 * Math.abs(before.objective());
        Credit credit = descends ? before.credit().plus(result.credit()) : result.credit();
        double[] best = solutions.unpack(result.population().get(0));
        boolean improved = run.pool().offer(best, credit);
        result.population().stream()
                .limit(run.settings().request().solutions())
                .skip(1)
                .forEach(packed -> run.pool().offer(solutions.unpack(packed), Credit.NONE));
        if (result.status() == Status.OPTIMAL) {
            run.pool().proveOptimal(run.model().objective(best));
        } else if (result.status() == Status.INFEASIBLE) {
            run.pool().proveInfeasible();
        } else if (!Double.isNaN(result.bound())) {
            run.pool().tightenBound(result.bound());
        }
        return improved;
    }

    @Override
    public int presolveRemoved() {
        return presolveRemoved;
    }
}
