package dev.splitq.internal.engine;

import dev.splitq.internal.run.Run;
import dev.splitq.internal.spending.Allowance;
import dev.splitq.model.InvalidInputException;
import java.util.ServiceLoader;

/** The service that a cluster module registers. */
public interface ExecutorProvider {
    /**
     * Connects to a cluster.
     *
     * @param local the run as it would be on this machine, whose sampler knows what the backends take
     * @param allowance what the whole cluster may spend
     */
    Executor open(String master, Run local, Allowance allowance);

    /** Returns the provider on the class path. */
    static ExecutorProvider find() {
        return ServiceLoader.load(ExecutorProvider.class)
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("a run on Spark needs splitq-spark.jar and Spark on the class path"));
    }
}
