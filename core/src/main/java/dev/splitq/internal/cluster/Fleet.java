package dev.splitq.internal.cluster;

import dev.splitq.StopReason;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.spending.Account;
import dev.splitq.internal.spending.Allowance;
import dev.splitq.internal.spending.Usage;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Runs jobs on a cluster within the run's limits. Each task gets a share of the caps, and the shares never add up to
 * more than is left. A task that does not report is charged its whole share, so the caps hold whatever it did.
 *
 * <p>One thread runs the jobs, and any may read the account.
 */
final class Fleet {
    private static final int MOST_LOST_JOBS = 3;

    /**
     * One task to run.
     *
     * @param calls how many calls the work is known to need, or 0 if it can use any number
     */
    record Order(Task.Work work, long calls, Optional<Duration> time, OptionalLong rounds, OptionalDouble target) {
        static Order ofCalls(Task.Work work, long calls) {
            return new Order(work, calls, Optional.empty(), OptionalLong.empty(), OptionalDouble.empty());
        }
    }

    private final Cluster cluster;
    private final Run run;
    private final Allowance whole;
    private final Schedule schedule;
    private Runnable journal = () -> {};
    private volatile Account account = Account.EMPTY;
    private Optional<String> failure = Optional.empty();
    /** Whether shares have become too small to pay for a call, so that one task gets all that is left. */
    private boolean lastShare;

    private Usage busiest = Usage.NONE;
    private long lostTasks;
    private int lostJobsInRow;

    Fleet(Cluster cluster, Run run, Allowance whole) {
        this.cluster = cluster;
        this.run = run;
        this.whole = whole;
        this.schedule = new Schedule(run);
    }

    /** Deals items out in turn to some hands. */
    static <T> List<List<T>> deal(List<T> items, int hands) {
        return IntStream.range(0, hands)
                .mapToObj(hand -> IntStream.iterate(hand, k -> k < items.size(), k -> k + hands)
                        .mapToObj(items::get)
                        .toList())
                .toList();
    }

    /** Has the workers unpack the run and open its backends, and throws if one cannot. It makes no call. */
    void warmUp() {
        Limits none = new Limits(
                Optional.empty(),
                Optional.empty(),
                OptionalLong.empty(),
                OptionalLong.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        byte[] task = new Task(Blocks.work(List.of()), none, Map.of()).toBytes();
        Map<Integer, byte[]> replies = new ConcurrentHashMap<>();
        int covered = 0;
        // Machines keep joining while the first ones start.
        for (int pass = 0; pass < 3 && covered < Math.max(1, cluster.slots()) && !schedule.interrupted(); pass++) {
            covered = Math.max(1, cluster.slots());
            cluster.run(Collections.nCopies(covered, task), replies::put, schedule::interrupted);
            for (byte[] reply : replies.values()) {
                Receipt receipt = Receipt.of(reply);
                if (!receipt.isComplete()) {
                    String message = "on a worker, " + receipt.failure().orElseThrow();
                    throw receipt.badInput() ? new InvalidInputException(message) : new BackendException(message);
                }
            }
        }
    }

    void journal(Runnable save) {
        journal = save;
    }

    Account account() {
        return account;
    }

    Optional<String> failure() {
        return failure;
    }

    Schedule schedule() {
        return schedule;
    }

    long callsLeft() {
        return left().calls().orElse(Long.MAX_VALUE);
    }

    /** Returns the most tasks that the next job may have. */
    int width() {
        int width = (int) Math.max(1, Math.min(cluster.slots(), callsLeft()));
        lastShare |= capShare(width).exhaustion().isPresent();
        return lastShare ? 1 : width;
    }

    /** Runs at most {@link #width()} tasks at once, and returns the receipts of those that ran to their end. */
    List<Optional<Receipt>> run(List<Order> orders) {
        if (schedule.timeLeft().isZero()) {
            run.stopper().stop(StopReason.TIME_LIMIT);
        }
        if (run.stopped()) {
            return Collections.nCopies(orders.size(), Optional.empty());
        }
        List<Allowance> shares = shares(orders);
        List<Usage> stakes = new ArrayList<>();
        List<byte[]> tasks = new ArrayList<>();
        for (int k = 0; k < orders.size(); k++) {
            Order order = orders.get(k);
            stakes.add(shares.get(k).writtenOff(order.calls() > 0 ? order.calls() : busiest.calls()));
            tasks.add(task(order, shares.get(k)).toBytes());
        }
        account = new Account(account.confirmed(), stakes.stream().reduce(Usage.NONE, Usage::plus));
        journal.run();
        Map<Integer, Receipt> replies = new ConcurrentHashMap<>();
        long began = System.nanoTime();
        try {
            cluster.run(tasks, (k, reply) -> replies.put(k, Receipt.of(reply)), schedule::overdue);
        } catch (BackendException e) {
            fail(String.valueOf(e.getMessage()));
        }
        Duration took = Duration.ofNanos(System.nanoTime() - began);
        orders.get(0).time().ifPresent(allowed -> schedule.learn(took.minus(allowed)));
        return settle(Map.copyOf(replies), stakes);
    }

    private Allowance left() {
        return whole.minus(account.confirmed());
    }

    private Allowance capShare(int tasks) {
        return lastShare ? left() : left().shareOfCaps(tasks, whole, busiest);
    }

    private List<Allowance> shares(List<Order> orders) {
        int count = orders.size();
        Allowance caps = capShare(count);
        if (whole.calls().isEmpty()) {
            return Collections.nCopies(count, caps);
        }
        long spare = (callsLeft() - orders.stream().mapToLong(Order::calls).sum()) / count;
        long stake = (long) Math.ceil(whole.calls().getAsLong() * Allowance.LARGEST_STAKE / count);
        // A subproblem that falls back takes a second call.
        return orders.stream()
                .map(order -> order.calls() + Math.min(spare, order.calls() > 0 ? order.calls() : stake))
                .map(calls -> caps.withCalls(OptionalLong.of(calls)))
                .toList();
    }

    private Task task(Order order, Allowance share) {
        Limits limits = run.settings().limits();
        Optional<Duration> time = limits.time().map(limit -> {
            Duration left = schedule.timeLeft();
            return order.time().filter(wanted -> wanted.compareTo(left) < 0).orElse(left);
        });
        return new Task(
                order.work(),
                new Limits(
                        time,
                        limits.blockTime(),
                        order.rounds(),
                        share.calls(),
                        order.target(),
                        OptionalDouble.empty()),
                share.options());
    }

    private List<Optional<Receipt>> settle(Map<Integer, Receipt> replies, List<Usage> stakes) {
        List<Optional<Receipt>> receipts = new ArrayList<>();
        Usage spent = Usage.NONE;
        for (int k = 0; k < stakes.size(); k++) {
            Optional<Receipt> receipt = Optional.ofNullable(replies.get(k)).filter(Receipt::isComplete);
            spent = spent.plus(receipt.map(Receipt::usage).orElse(stakes.get(k)));
            receipts.add(receipt);
            if (replies.get(k) == null) {
                announceLoss(stakes.get(k));
            }
        }
        account = new Account(account.confirmed().plus(spent), Usage.NONE);
        replies.values().forEach(this::heed);
        run.stopper().addCalls(spent.calls());
        left().exhaustion().ifPresent(run.stopper()::stop);
        if (replies.values().stream().anyMatch(receipt -> receipt.reason() == StopReason.BACKEND_CAP)) {
            if (lastShare) {
                run.stopper().stop(StopReason.BACKEND_CAP);
            }
            lastShare |= spent.answered(backend -> true) == 0;
        }
        lostJobsInRow = replies.isEmpty() ? lostJobsInRow + 1 : 0;
        if (lostJobsInRow == MOST_LOST_JOBS) {
            fail("the cluster lost every task of " + MOST_LOST_JOBS + " jobs in a row; its workers' logs may say why");
        }
        return receipts;
    }

    private void announceLoss(Usage stake) {
        lostTasks++;
        String what = run.stopper().expired() ? "cut short" : "lost with its worker, and its work will be redone";
        run.notices()
                .warn("a task was " + what + "; it is charged the " + stake.describe() + " that it may have spent ("
                        + lostTasks + " so far)");
    }

    private void heed(Receipt receipt) {
        busiest = receipt.usage().calls() > busiest.calls() ? receipt.usage() : busiest;
        // A task that has used up its share has not reached the user's cap.
        receipt.warnings().stream()
                .filter(warning -> lastShare || !warning.contains("reached its cap"))
                .forEach(run.notices()::warn);
        if (receipt.badInput()) {
            throw new InvalidInputException(receipt.failure().orElseThrow());
        }
        receipt.failure().ifPresent(this::fail);
    }

    private void fail(String message) {
        if (!run.stopped()) {
            run.stopper().stop(StopReason.BACKEND_FAILURE);
            failure = Optional.of(message);
        } else if (failure.isEmpty() && !schedule.interrupted()) {
            run.notices().warn(message);
        }
    }
}
