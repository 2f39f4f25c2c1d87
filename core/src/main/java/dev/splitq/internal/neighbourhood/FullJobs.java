package dev.splitq.internal.neighbourhood;

import dev.splitq.StopReason;
import dev.splitq.internal.paid.Horizon;
import dev.splitq.internal.paid.Origin;
import dev.splitq.internal.paid.Walks;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.PaidBackend;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.search.Task;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Crossover;
import dev.splitq.internal.space.Reads;
import dev.splitq.internal.space.Space;
import dev.splitq.internal.space.SpinSpace;
import dev.splitq.internal.space.Walk;
import dev.splitq.model.Ising;
import dev.splitq.spi.Packing;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Searches an Ising model on a backend that bills for each job. Every task is one job, filled with blocks of any of the
 * {@link Walks}. All its reads are recombined, and merged into walks that may have moved on.
 */
public final class FullJobs implements Neighbourhood {
    private final Run run;
    private final PaidBackend backend;
    private final Population<byte[]> population;
    private final Ising ising;
    private final Horizon horizon;
    private final Walks walks;

    public FullJobs(Run run, PaidBackend backend, Population<byte[]> population) {
        this.run = run;
        this.backend = backend;
        this.population = population;
        this.ising = ((SpinSpace) population.space()).ising();
        this.horizon = new Horizon(run, backend);
        this.walks = new Walks(run, population, horizon);
    }

    /** A turn is the start of a walk, and the rest of the walk is owed. */
    @Override
    public Demand demand() {
        if (population.isSolved() || run.pool().isSettled() || horizon.inFlight() >= backend.slots()) {
            return Demand.NONE;
        } else if (horizon.obstacle().isPresent()) {
            stopIfExhausted();
            return Demand.NONE;
        } else if (walks.next(true).isPresent()) {
            return Demand.OWED;
        } else if (walks.wantsAnother()) {
            return Demand.SHARE;
        }
        return horizon.inFlight() < Walks.FEWEST_IN_FLIGHT && walks.next(false).isPresent() ? Demand.OWED : Demand.NONE;
    }

    private void stopIfExhausted() {
        horizon.obstacle().filter(reason -> horizon.inFlight() == 0).ifPresent(reason -> {
            if (reason == StopReason.BACKEND_CAP) {
                backend.announceCap();
            }
            run.stopper().stop(reason);
        });
    }

    @Override
    public double nextWork() {
        return (double) backend.cost().shots() * backend.blockLimit();
    }

    /** Uses the answers that a killed run had paid for. */
    @Override
    public Optional<Task> opening(long seed) {
        return Optional.of(new Task(nextWork(), 1, () -> () -> {
            for (PaidBackend.Collected earlier : backend.collected()) {
                Origin.read(earlier.origin(), ising).ifPresent(origin -> merge(origin, earlier, seed));
            }
        }));
    }

    private void merge(Origin origin, PaidBackend.Collected earlier, long seed) {
        List<Candidate<byte[]>> parents = origin.parents().stream()
                .map(spins -> Candidate.feasible(spins, ising.energy(spins), Credit.NONE))
                .toList();
        Walk walk = parents.isEmpty()
                ? Walk.from(run, ising, population.best(), seed)
                : Walk.between(run, new Crossover(run, ising, parents), seed);
        if (walk.size() == origin.size()) {
            Walk.Block block = walk.cut(origin.members(), 0);
            digest(block, earlier.grader().apply(block.subproblem())).apply();
            walks.observe(walk);
            walks.moved(List.of(walk));
        }
    }

    @Override
    public Task next(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Walk.Block> blocks = fill(random);
        List<Subproblem> job = blocks.stream().map(Walk.Block::subproblem).toList();
        blocks.forEach(block ->
                backend.track(block.subproblem(), () -> Origin.of(ising, block).toBytes()));
        long series =
                horizon.sent(job.size(), job.stream().mapToInt(Subproblem::size).sum());
        return new Task(nextWork(), 1, () -> {
            long began = System.nanoTime();
            List<Answer> answers = backend.solve(job);
            List<Task.Merge> merges = IntStream.range(0, job.size())
                    .mapToObj(k -> digest(blocks.get(k), answers.get(k)))
                    .toList();
            double seconds = (System.nanoTime() - began) / 1e9;
            return () -> {
                merges.forEach(Task.Merge::apply);
                horizon.returned(series, seconds);
                walks.moved(blocks.stream().map(Walk.Block::walk).distinct().toList());
                walks.retire(random.nextLong());
                job.forEach(backend::merged);
                if (walks.areAgreed()
                        && horizon.inFlight() == 0
                        && run.settings().request().solutions() == 1) {
                    // Searches of the model's other formulations would go on paying.
                    run.stopper().stop(StopReason.CONVERGED);
                }
            };
        });
    }

    private List<Walk.Block> fill(SplittableRandom random) {
        // A round limit counts the jobs that start walks, so no other job may.
        boolean mayStart =
                demand() == Demand.SHARE || run.settings().limits().rounds().isEmpty();
        Packing job = backend.newPacking();
        List<Walk.Block> blocks = new ArrayList<>();
        int refusals = 0;
        while (blocks.size() < run.sampler().batchSize() && refusals < Walks.REFUSALS) {
            Optional<Walk> next = walks.next(true)
                    .or(() -> mayStart && walks.wantsAnother()
                            ? Optional.of(walks.start(random.nextLong()))
                            : walks.next(false));
            // The clock may have moved on since the job was asked for.
            if (next.isEmpty() && !blocks.isEmpty()) {
                break;
            }
            Walk walk = next.orElseGet(() -> walks.start(random.nextLong()));
            Optional<Walk.Block> block = walk.cut(job, walks.passesLeft(walk));
            block.ifPresent(blocks::add);
            refusals += block.isEmpty() ? 1 : 0;
            walks.observe(walk);
            if (walks.isWhole() && backend.packs()) {
                // Such a backend fills its own job with copies.
                break;
            }
        }
        return blocks;
    }

    /** Recombines the reads now, and returns the step that takes them in. */
    private Task.Merge digest(Walk.Block block, Answer answer) {
        Reads reads = block.digest(answer);
        return () -> {
            block.walk().merge(block, reads);
            if (block.walk().isWhole() && block.walk().parents().isEmpty() && !answer.isEmpty()) {
                learn(block.walk().state(), answer);
            }
        };
    }

    /** An answer on the whole model may prove something about it. */
    private void learn(Candidate<byte[]> state, Answer answer) {
        population.learn(new Space.Found<>(List.of(state), answer.proof(), answer.bound() + ising.offset()));
    }
}
