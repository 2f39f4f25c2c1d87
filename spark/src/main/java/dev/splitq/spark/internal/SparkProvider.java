package dev.splitq.spark.internal;

import dev.splitq.internal.cluster.ClusterExecutor;
import dev.splitq.internal.engine.Executor;
import dev.splitq.internal.engine.ExecutorProvider;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.spending.Allowance;

/** Registers Spark with the engine. */
public final class SparkProvider implements ExecutorProvider {
    @Override
    public Executor open(String master, Run local, Allowance allowance) {
        return ClusterExecutor.open(() -> SparkCluster.connect(master), local, allowance);
    }
}
