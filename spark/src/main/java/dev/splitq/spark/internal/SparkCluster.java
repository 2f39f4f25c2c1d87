package dev.splitq.spark.internal;

import dev.splitq.internal.cluster.Cluster;
import dev.splitq.internal.cluster.Worker;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** A {@link Cluster} on a Spark context: one job for each list of tasks, and one partition for each task. */
final class SparkCluster implements Cluster {
    private static final Duration LONGEST_WITHOUT_EXECUTORS = Duration.ofMinutes(2);
    private static final long POLL_MILLIS = 50;

    private final JavaSparkContext spark;
    private final boolean ownsContext;
    private @Nullable Broadcast<Worker> worker;

    private SparkCluster(SparkContext context, boolean ownsContext) {
        this.spark = JavaSparkContext.fromSparkContext(context);
        this.ownsContext = ownsContext;
    }

    /** Joins the JVM's Spark context if there is one, since there cannot be two, and otherwise starts one. */
    static SparkCluster connect(String master) {
        Option<SparkContext> active = SparkContext$.MODULE$.getActive();
        if (active.isDefined()) {
            SparkContext running = active.get();
            if (!running.master().equals(master)) {
                throw new InvalidInputException(
                        "this JVM already runs Spark on " + running.master() + ", so it cannot use " + master);
            }
            if (running.getConf().getBoolean("spark.speculation", false)) {
                throw new InvalidInputException("spark.speculation must be off, because a task may run only once");
            }
            return new SparkCluster(running, false);
        }
        SparkSetup.checkReachable(master);
        try {
            return new SparkCluster(start(master), true);
        } catch (SparkException | IllegalArgumentException e) {
            throw new InvalidInputException("Spark did not start: " + firstLine(e));
        }
    }

    /** Declares what Scala throws unchecked. */
    private static SparkContext start(String master) throws SparkException {
        return new SparkContext(SparkSetup.configuration(master));
    }

    @Override
    public void broadcast(Worker shared) {
        worker = spark.broadcast(shared);
    }

    @Override
    public int slots() {
        SparkContext context = spark.sc();
        return context.isStopped()
                ? 0
                : context.maxNumConcurrentTasks(context.resourceProfileManager().defaultResourceProfile());
    }

    @Override
    public void run(List<byte[]> tasks, BiConsumer<Integer, byte[]> replies, BooleanSupplier giveUp) {
        try {
            await(submit(tasks, replies), giveUp);
        } catch (IllegalStateException e) {
            throw new BackendException("Spark has stopped: " + firstLine(e), e);
        }
    }

    /** Unlike a collect, this keeps the replies that came before a job was cancelled. */
    private FutureAction<BoxedUnit> submit(List<byte[]> tasks, BiConsumer<Integer, byte[]> replies) {
        List<Object> partitions =
                IntStream.range(0, tasks.size()).<Object>mapToObj(k -> k).toList();
        return spark.sc()
                .submitJob(
                        spark.parallelize(tasks, tasks.size()).rdd(),
                        new SparkTask(Objects.requireNonNull(worker)),
                        CollectionConverters.asScala(partitions).toSeq(),
                        (index, reply) -> {
                            if (reply.length > 0) {
                                replies.accept((Integer) index, reply);
                            }
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
    }

    private void await(FutureAction<BoxedUnit> job, BooleanSupplier giveUp) {
        CountDownLatch done = new CountDownLatch(1);
        job.onComplete(
                outcome -> {
                    done.countDown();
                    return BoxedUnit.UNIT;
                },
                ExecutionContext.fromExecutor(Runnable::run));
        long sawExecutors = System.nanoTime();
        try {
            while (!done.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (giveUp.getAsBoolean()) {
                    job.cancel();
                    return;
                } else if (slots() > 0) {
                    sawExecutors = System.nanoTime();
                } else if (System.nanoTime() - sawExecutors > LONGEST_WITHOUT_EXECUTORS.toNanos()) {
                    job.cancel();
                    throw new BackendException(
                            "Spark has offered no executor for " + LONGEST_WITHOUT_EXECUTORS.toMinutes() + " minutes");
                }
            }
        } catch (InterruptedException e) {
            job.cancel();
            Thread.currentThread().interrupt();
            return;
        }
        if (job.value().get().isFailure()) {
            Throwable cause = job.value().get().failed().get();
            throw new BackendException("a Spark job failed: " + firstLine(cause), cause);
        }
    }

    private static String firstLine(Throwable error) {
        return String.valueOf(error.getMessage()).lines().findFirst().orElse("");
    }

    @Override
    public void close() {
        // Spark's shutdown waits for its threads, and would fail on an interrupted one.
        boolean interrupted = Thread.interrupted();
        if (ownsContext) {
            spark.stop();
        } else if (worker != null && !spark.sc().isStopped()) {
            worker.destroy();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
