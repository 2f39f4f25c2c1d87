package dev.splitq.internal.cluster;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/** Carries tasks to other machines and their replies back. It is all that a framework such as Spark has to supply. */
public interface Cluster extends AutoCloseable {
    /** Sends every machine its copy of the worker. Called once, before any task. */
    void broadcast(Worker worker);

    /** Returns how many tasks can run at once just now. */
    int slots();

    /**
     * Gives each task to {@link Worker#run} <em>at most</em> once, since a task may spend money, and returns when all
     * have replied or are lost, or soon after {@code giveUp} holds.
     *
     * @param replies takes each reply with its task's index, on any thread
     * @throws dev.splitq.spi.BackendException if the cluster can do no more work
     */
    void run(List<byte[]> tasks, BiConsumer<Integer, byte[]> replies, BooleanSupplier giveUp);

    @Override
    void close();
}
