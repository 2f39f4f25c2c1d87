package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.PaidBackend;
import dev.splitq.model.Couplings;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Cost;
import dev.splitq.spi.Option;
import dev.splitq.spi.Packing;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A lane whose backend declares a cost, as a search sees it. */
final class PaidLane implements PaidBackend {
    private static final Duration PACKING_LIMIT = Duration.ofSeconds(30);

    private final Lane lane;
    private final Cost cost;
    private final Journals journals;
    private final Function<List<Subproblem>, List<Answer>> sender;
    private final OptionalInt qubits;
    private final List<Collected> collected = new CopyOnWriteArrayList<>();
    private volatile boolean packs;

    PaidLane(
            Lane lane,
            Cost cost,
            Journals journals,
            OptionalInt qubits,
            Function<List<Subproblem>, List<Answer>> sender) {
        this.lane = lane;
        this.cost = cost;
        this.journals = journals;
        this.qubits = qubits;
        this.sender = sender;
        packs = true;
        packs = ask(() -> lane.handle().backend().newPacking())
                .flatMap(packing -> packing)
                .isPresent();
    }

    @Override
    public Cost cost() {
        return cost;
    }

    @Override
    public int blockLimit() {
        Capabilities capabilities = lane.capabilities();
        return packs
                ? Math.min(capabilities.sparseSize(), qubits.orElse(Integer.MAX_VALUE))
                : Math.min(capabilities.maxSize(), qubits.orElse(capabilities.preferredSize()));
    }

    @Override
    public boolean packs() {
        return packs;
    }

    /** Where the backend does not say, or fails to, any graph fits up to the usual size. */
    @Override
    public Packing newPacking() {
        Optional<Packing> own = ask(() -> lane.handle().backend().newPacking()).flatMap(packing -> packing);
        boolean[] isEmpty = {true};
        return (candidates, limit) -> {
            Optional<int[]> taken = own.flatMap(
                    packing -> ask(() -> checked(packing.add(candidates, limit), candidates, limit, isEmpty[0])));
            isEmpty[0] = false;
            return taken.orElseGet(() -> IntStream.range(0, Math.min(candidates.size(), Math.min(limit, blockLimit())))
                    .toArray());
        };
    }

    private static int[] checked(int[] taken, Couplings candidates, int limit, boolean isFirst) {
        int[] sound = Arrays.stream(taken)
                .filter(k -> k >= 0 && k < candidates.size())
                .sorted()
                .distinct()
                .toArray();
        if (!Arrays.equals(taken, sound) || taken.length > limit || (isFirst && taken.length == 0)) {
            throw new BackendException("it did not take some of the variables offered, in ascending order");
        }
        return sound;
    }

    private <T> Optional<T> ask(Callable<T> question) {
        try {
            return packs ? Optional.of(lane.handle().guard().call(question, PACKING_LIMIT)) : Optional.empty();
        } catch (RuntimeException e) {
            packs = false;
            lane.handle()
                    .context()
                    .warn("backend '" + lane.name() + "' failed to say what fits: " + Messages.explain(e));
            return Optional.empty();
        }
    }

    @Override
    public int slots() {
        return lane.concurrency();
    }

    @Override
    public double cap() {
        return lane.handle().context().cap(cost.metric());
    }

    @Override
    public void announceCap() {
        Context context = lane.handle().context();
        String options = context.capsOn(cost.metric()).map(Option::key).collect(Collectors.joining(" or "));
        context.warn("backend '" + lane.name() + "' reached its cap: another job could exceed " + options);
    }

    @Override
    public double spent() {
        return lane.tally().metrics().getOrDefault(cost.metric(), 0.0);
    }

    @Override
    public List<Answer> solve(List<Subproblem> job) {
        return sender.apply(job);
    }

    /** Returns the way to send the calls of searches that know nothing of jobs, with their round trips counted. */
    Combiner combining(Function<List<Subproblem>, List<Answer>> plain, boolean reproducible) {
        // Which calls meet is a matter of timing.
        return new Combiner(reproducible ? 1 : lane.batchSize(), subproblems -> {
            long series = lane.ledger().roundTrips() + 1;
            List<Answer> answers = plain.apply(subproblems);
            countRoundTrips(answers.stream().allMatch(Answer::isEmpty) ? 0 : series);
            return answers;
        });
    }

    @Override
    public void countRoundTrips(long series) {
        lane.ledger().waitedFor(series);
    }

    @Override
    public void track(Subproblem subproblem, Supplier<byte[]> origin) {
        journals.track(subproblem, origin);
    }

    @Override
    public void merged(Subproblem subproblem) {
        journals.merged(subproblem);
    }

    @Override
    public List<Collected> collected() {
        return List.copyOf(collected);
    }

    /** Keeps the samples of earlier jobs for the search. */
    void keep(List<Journals.Job> jobs, List<List<Samples>> answers) {
        for (int j = 0; j < jobs.size(); j++) {
            List<byte[]> origins = jobs.get(j).origins();
            for (int k = 0; k < Math.min(answers.get(j).size(), origins.size()); k++) {
                Samples samples = answers.get(j).get(k);
                if (origins.get(k).length > 0) {
                    collected.add(new Collected(origins.get(k), subproblem -> grade(subproblem, samples)));
                }
            }
        }
    }

    private Answer grade(Subproblem subproblem, Samples samples) {
        try {
            return Grader.grade(lane.name(), subproblem, samples, false).answer();
        } catch (BackendException e) {
            lane.handle()
                    .context()
                    .warn("backend '" + lane.name() + "' collected an unusable answer: " + e.getMessage());
            return Answer.NONE;
        }
    }
}
