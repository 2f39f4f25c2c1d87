package dev.splitq.internal.cluster;

import dev.splitq.internal.engine.Executor;
import dev.splitq.internal.engine.ExecutorProvider;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.spending.Allowance;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/** Runs tasks in turn on the caller's thread. The master URL {@code 3/5} means three slots that lose every fifth reply. */
public final class PretendCluster implements Cluster {
    private final int slots;
    private final int lossPeriod;
    private Worker worker;
    private int tasksRun;

    /** Stands in for Spark in this module's tests. */
    public static final class Provider implements ExecutorProvider {
        @Override
        public Executor open(String master, Run local, Allowance allowance) {
            return ClusterExecutor.open(() -> new PretendCluster(master), local, allowance);
        }
    }

    private PretendCluster(String master) {
        String[] numbers = master.split("/", -1);
        slots = Integer.parseInt(numbers[0]);
        lossPeriod = numbers.length > 1 ? Integer.parseInt(numbers[1]) : Integer.MAX_VALUE;
    }

    @Override
    public void broadcast(Worker shared) {
        worker = shared;
    }

    @Override
    public int slots() {
        return slots;
    }

    @Override
    public void run(List<byte[]> tasks, BiConsumer<Integer, byte[]> replies, BooleanSupplier giveUp) {
        for (int k = 0; k < tasks.size(); k++) {
            byte[] reply = worker.run(tasks.get(k), 1, Path.of("target"), giveUp);
            if (++tasksRun % lossPeriod != 0) {
                replies.accept(k, reply);
            }
        }
    }

    @Override
    public void close() {}
}
