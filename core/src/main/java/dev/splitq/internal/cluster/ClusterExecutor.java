package dev.splitq.internal.cluster;

import dev.splitq.Method;
import dev.splitq.internal.engine.Executor;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Sampler;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.spending.Account;
import dev.splitq.internal.spending.Allowance;
import java.util.Optional;
import java.util.function.Supplier;

/** The {@link Executor} for a {@link Cluster}. A job is slow to start, so its tasks are coarse. */
public final class ClusterExecutor implements Executor {
    /** From about this size one island is slow to improve a whole model. */
    private static final int SMALLEST_FOR_REGIONS = 100_000;

    private final Cluster cluster;
    private final Fleet fleet;
    private final Sampler sampler;

    private ClusterExecutor(Cluster cluster, Run local, Allowance allowance) {
        this.cluster = cluster;
        this.fleet = new Fleet(cluster, local, allowance);
        this.sampler = new RemoteSampler(local, fleet);
    }

    /** Connects, once the run is known to be fit to send, and starts the run's clock when the workers are ready. */
    public static Executor open(Supplier<Cluster> connection, Run local, Allowance allowance) {
        Worker worker = new Worker(local.model(), local.settings());
        ClusterExecutor executor = new ClusterExecutor(connection.get(), local, allowance);
        try {
            executor.cluster.broadcast(worker);
            executor.fleet.warmUp();
        } catch (RuntimeException e) {
            executor.close();
            throw e;
        }
        local.stopper().restartClock();
        return executor;
    }

    @Override
    public Sampler sampler() {
        return sampler;
    }

    @Override
    public Search search(Run run) {
        if (run.settings().tactics().method() == Method.PAPER) {
            return Executor.super.search(run);
        }
        return run.model().size() >= SMALLEST_FOR_REGIONS && run.model().isIsing()
                ? new RegionSearch(run, fleet)
                : new IslandSearch(run, fleet);
    }

    @Override
    public void journal(Runnable save) {
        fleet.journal(save);
    }

    @Override
    public Account account() {
        return fleet.account();
    }

    @Override
    public Optional<String> failure() {
        return fleet.failure();
    }

    @Override
    public void close() {
        cluster.close();
    }
}
