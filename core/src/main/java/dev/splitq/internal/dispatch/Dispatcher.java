package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.PaidBackend;
import dev.splitq.internal.run.Partner;
import dev.splitq.internal.run.Sampler;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import dev.splitq.internal.run.Workers;
import dev.splitq.model.VarType;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sends each subproblem to the first chosen backend that takes it, and to the fallback if that fails. */
public final class Dispatcher implements Sampler, AutoCloseable {
    private final Catalog catalog;
    private final Lanes lanes;
    private final List<Lane> chosen = new ArrayList<>();
    private final Fallback fallback;
    private final Partners partners;
    private final Stopper stopper;
    private final Workers workers;
    /** Threads that only wait for guarded calls, so that slow calls overlap beyond the run's thread count. */
    private final Workers waiters;

    private final int sizeLimit;
    private final int blockSize;
    private final boolean anyGuarded;
    private final Journals journals;
    private final Optional<PaidLane> paid;
    private final Optional<Combiner> combiner;

    /** The positions of the subproblems that go to one backend in one call. */
    private record Batch(Lane lane, List<Integer> positions) {}

    private Dispatcher(
            Catalog catalog,
            Lanes lanes,
            Settings settings,
            Stopper stopper,
            Workers workers,
            Notices notices,
            Journals journals) {
        this.journals = journals;
        this.catalog = catalog;
        this.lanes = lanes;
        this.stopper = stopper;
        this.workers = workers;
        Selection selection = Selection.of(settings.routing(), catalog, notices::warn);
        selection
                .fallback()
                .filter(spare -> !selection.chosen().contains(spare))
                .ifPresent(lanes::checkReady);
        this.fallback = new Fallback(selection.fallback().map(choice -> () -> lanes.open(choice)), stopper, notices);
        this.partners = new Partners(selection, lanes, notices);
        selection.chosen().forEach(lanes::open);
        chosen.addAll(lanes.all());
        int capacity = 0;
        int preferred = 0;

        int overlap = 0;
        for (Lane lane : chosen) {
            capacity = Math.max(capacity, lane.capabilities().maxSize());
            preferred = Math.max(preferred, lane.capabilities().preferredSize());

            overlap += lane.isGuarded() ? lane.concurrency() : 0;
        }
        this.sizeLimit = Math.min(capacity, settings.tactics().qubits().orElse(capacity));
        this.blockSize = settings.tactics().qubits().isPresent() ? sizeLimit : preferred;

        this.anyGuarded = overlap > 0;
        this.waiters = new Workers(Math.max(1, overlap));
        Lane first = chosen.get(0);
        this.paid = first.capabilities()
                .cost()
                .filter(cost -> chosen.size() == 1 && settings.tactics().economy())
                .map(cost ->
                        new PaidLane(first, cost, journals, settings.tactics().qubits(), job -> solveJob(first, job)));
        this.combiner = paid.map(lane ->
                lane.combining(this::routeAndSend, settings.limits().rounds().isPresent()));
    }

    /**
     * Opens the backends that the settings name. The fallback is checked now, and opened when it is first needed.
     *
     * @throws dev.splitq.model.InvalidInputException if a name, an option or a backend's configuration is wrong
     * @throws dev.splitq.spi.BackendException if a backend cannot be opened
     */
    public static Dispatcher open(Settings settings, Stopper stopper, Workers workers, Notices notices) {
        return open(settings, stopper, workers, notices, Journals.none());
    }

    /** Opens them for a run with a checkpoint, in which they may record their paid jobs. */
    public static Dispatcher open(
            Settings settings, Stopper stopper, Workers workers, Notices notices, Journals journals) {
        Catalog catalog = Catalog.load(settings.routing(), notices::warn);
        Lanes lanes = new Lanes(settings, stopper, notices, journals);
        try {
            return new Dispatcher(catalog, lanes, settings, stopper, workers, notices, journals);
        } catch (RuntimeException e) {
            lanes.close();
            catalog.close();
            throw e;
        }
    }

    @Override
    public int sizeLimit() {
        return sizeLimit;
    }

    @Override
    public int blockSize() {
        return blockSize;
    }

    @Override
    public int batchSize() {
        return chosen.stream().mapToInt(Lane::batchSize).max().orElseThrow();
    }

    @Override
    public int callsInFlight() {
        return chosen.stream().mapToInt(Lane::callsInFlight).max().orElseThrow();
    }

    @Override
    public boolean hasIdleSlot() {
        return chosen.stream()
                .filter(lane -> lane.callsInFlight() > 1)
                .findFirst()
                .map(Lane::hasIdleSlot)
                .orElse(false);
    }

    @Override
    public boolean has(Capabilities.Feature feature) {
        for (Lane lane : chosen) {
            if (lane.capabilities().has(feature)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean accepts(Subproblem subproblem) {
        return subproblem.size() <= sizeLimit && route(subproblem) != null;
    }

    @Override
    public List<Partner> partners() {
        return partners.ofChosen();
    }

    @Override
    public boolean isExactSolver() {
        return partners.isChosen();
    }

    @Override
    public List<Partner> relaxers() {
        return partners.forRelaxations();
    }

    @Override
    public Answer solve(Subproblem subproblem) {
        checkBudget(subproblem);
        return combiner.isPresent()
                ? solveAll(List.of(subproblem)).get(0)
                : finish(subproblem, route(subproblem), null);
    }

    @Override
    public List<Answer> solveAll(List<Subproblem> subproblems) {
        if (!anyGuarded) {
            return workers.map(subproblems.size(), k -> solve(subproblems.get(k)));
        }
        subproblems.forEach(this::checkBudget);
        return combiner.isPresent() ? combiner.get().solveAll(subproblems) : routeAndSend(subproblems);
    }

    private List<Answer> routeAndSend(List<Subproblem> subproblems) {
        return send(subproblems, subproblems.stream().map(this::route).toArray(Lane[]::new));
    }

    @Override
    public Optional<PaidBackend> paid() {
        return paid.map(lane -> lane);
    }

    /** A packing has vouched for the sizes. */
    private List<Answer> solveJob(Lane lane, List<Subproblem> job) {
        return send(
                job,
                job.stream()
                        .map(each -> lane.accepts(each, each.size()) ? lane : null)
                        .toArray(Lane[]::new));
    }

    /** Has the backends settle the jobs of earlier invocations, all at once, and returns how many had answers. */
    public int collectEarlierJobs() {
        int answered = 0;
        for (Lane lane : chosen) {
            List<Journals.Job> jobs = journals.inheritedBy(lane.name());
            List<List<Samples>> answers = waiters.map(jobs.size(), k -> lane.collect(jobs.get(k)));
            paid.ifPresent(keeper -> keeper.keep(jobs, answers));
            answered +=
                    (int) answers.stream().filter(samples -> !samples.isEmpty()).count();
        }
        return answered;
    }

    private List<Answer> send(List<Subproblem> subproblems, @Nullable Lane[] routes) {
        List<Batch> batches = batches(routes);
        List<List<Reply>> answered = waiters.map(batches.size(), b -> {
            Batch batch = batches.get(b);
            return batch.lane()
                    .callBatch(batch.positions().stream().map(subproblems::get).toList(), false);
        });
        @Nullable Reply[] replies = new Reply[routes.length];
        boolean workRemains = false;
        for (int b = 0; b < batches.size(); b++) {
            List<Integer> positions = batches.get(b).positions();
            for (int k = 0; k < positions.size(); k++) {
                replies[positions.get(k)] = answered.get(b).get(k);
            }
        }
        for (Reply reply : replies) {
            workRemains |= reply == null || reply.fault() != null;
        }
        // Local backends and the fallback compute, so they keep to the run's own threads.
        return workRemains
                ? workers.map(routes.length, k -> finish(subproblems.get(k), routes[k], replies[k]))
                : IntStream.range(0, routes.length)
                        .mapToObj(k -> finish(subproblems.get(k), routes[k], replies[k]))
                        .toList();
    }

    private List<Batch> batches(@Nullable Lane[] routes) {
        List<Batch> batches = new ArrayList<>();
        for (Lane lane : chosen) {
            List<Integer> positions = new ArrayList<>();
            for (int k = 0; k < routes.length && lane.isGuarded(); k++) {
                if (lane.equals(routes[k])) {
                    if (positions.isEmpty()
                            || positions.size() == lane.capabilities().batchSize()) {
                        positions = new ArrayList<>();
                        batches.add(new Batch(lane, positions));
                    }
                    positions.add(k);
                }
            }
        }
        return batches;
    }

    private @Nullable Lane route(Subproblem subproblem) {
        for (Lane lane : chosen) {
            if (lane.accepts(subproblem)) {
                return lane;
            }
        }
        return null;
    }

    /** Calls the subproblem's backend unless it has replied already, and then the fallback if need be. */
    private Answer finish(Subproblem subproblem, @Nullable Lane lane, @Nullable Reply earlier) {
        if (lane == null) {
            return stopper.stopped() ? Answer.NONE : fallback.rescue(subproblem, refusal(subproblem), null);
        }
        Reply reply = earlier != null ? earlier : lane.call(subproblem, false);
        return reply.fault() == null ? reply.answer() : fallback.rescue(subproblem, reply.fault(), lane);
    }

    private String refusal(Subproblem subproblem) {
        String names = String.join(",", chosen.stream().map(Lane::name).toList());
        String what = hasReals(subproblem) ? "the blocks that have real variables" : "every subproblem";
        return "backend '" + names + "' cannot take " + what;
    }

    /** Real variables are not qubits, and the fallback that gets them has its own capacity. */
    private void checkBudget(Subproblem subproblem) {
        if (subproblem.size() > sizeLimit && !hasReals(subproblem)) {
            throw new IllegalStateException(
                    "a subproblem of " + subproblem.size() + " variables exceeds the limit of " + sizeLimit);
        }
    }

    private static boolean hasReals(Subproblem subproblem) {
        return !subproblem.isIsing()
                && IntStream.range(0, subproblem.size())
                        .anyMatch(i -> subproblem.model().type(i) == VarType.REAL);
    }

    /** Returns the counts of each backend that has been called. */
    public List<Tally> tallies() {
        List<Tally> tallies = new ArrayList<>();
        for (Lane lane : lanes.all()) {
            if (!lane.ledger().isEmpty()) {
                tallies.add(lane.tally());
            }
        }
        return tallies;
    }

    /** Returns how many subproblems of each size have been sent. One that fell back was sent twice. */
    public Map<Integer, Long> sizes() {
        Map<Integer, Long> sizes = new TreeMap<>();
        for (Lane lane : lanes.all()) {
            lane.ledger().addSizesTo(sizes);
        }
        return sizes;
    }

    /** Returns the backend error that stopped the run. */
    public Optional<String> failure() {
        return fallback.failure();
    }

    @Override
    public void close() {
        waiters.close();
        lanes.close();
        catalog.close();
    }
}
