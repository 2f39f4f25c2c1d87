package dev.splitq.spark.internal;

import dev.splitq.internal.cluster.Worker;
import java.io.Serializable;
import java.nio.file.Path;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.collection.Iterator;

/** What runs on an executor: the one task of a partition. An empty reply stands for a task that was lost. */
final class SparkTask implements Function1<Iterator<byte[]>, byte[]>, Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<Worker> worker;

    SparkTask(Broadcast<Worker> worker) {
        this.worker = worker;
    }

    @Override
    public byte[] apply(Iterator<byte[]> partition) {
        TaskContext context = TaskContext.get();
        if (context.attemptNumber() > 0 || context.stageAttemptNumber() > 0) {
            // The first attempt may have spent the task's share of the caps. Only the driver can grant another.
            return new byte[0];
        }
        Path scratch = Path.of(SparkFiles.getRootDirectory());
        return worker.value().run(partition.next(), context.cpus(), scratch, context::isInterrupted);
    }
}
