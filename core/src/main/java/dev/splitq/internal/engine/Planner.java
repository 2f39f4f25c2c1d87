package dev.splitq.internal.engine;

import dev.splitq.Finding;
import dev.splitq.Method;
import dev.splitq.Plan;
import dev.splitq.internal.dispatch.Dispatcher;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Repair;
import dev.splitq.internal.paid.Draw;
import dev.splitq.internal.paid.Forecast;
import dev.splitq.internal.paper.Layout;
import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.partition.Regions;
import dev.splitq.internal.presolve.Presolve;
import dev.splitq.internal.presolve.Reduction;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.PaidBackend;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.run.Sampler;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import dev.splitq.internal.run.Workers;
import dev.splitq.internal.subproblem.Block;
import dev.splitq.internal.subproblem.Blocks;
import dev.splitq.internal.subproblem.Fitter;
import dev.splitq.internal.subproblem.Penalties;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/** Cuts a model as a run would. It asks the backends what they take, and gives them no work. */
public final class Planner {
    @SuppressWarnings("ArrayRecordComponent")
    private record Cut(
            List<Integer> blockSizes,
            int budget,
            double cutShare,
            int[] owners,
            List<Finding> structure,
            Map<String, Double> estimate)
            implements Plan {
        @Override
        public int blockOf(int variable) {
            return owners[variable];
        }
    }

    private final Model model;
    private final Settings settings;
    private final Sampler sampler;
    private final int[] owners;
    private final List<Integer> sizes = new ArrayList<>();

    private Planner(Model model, Settings settings, Sampler sampler) {
        this.model = model;
        this.settings = settings;
        this.sampler = sampler;
        owners = new int[model.size()];
        Arrays.fill(owners, -1);
    }

    public static Plan plan(Model model, Settings settings) {
        // The time limit is the run's, and must not cut the opening of a backend short.
        Limits none = new Limits(
                Optional.empty(),
                Optional.empty(),
                OptionalLong.empty(),
                OptionalLong.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        Stopper stopper = new Stopper(none, settings.listeners().stopWhen());
        Notices notices = new Notices(settings.listeners().warnings());
        try (Workers workers = new Workers(1);
                Dispatcher dispatcher = Dispatcher.open(settings, stopper, workers, notices)) {
            return new Planner(GivenValues.fix(model, settings.request()), settings, dispatcher).cut();
        }
    }

    private Plan cut() {
        SplittableRandom random = new SplittableRandom(settings.seed());
        if (settings.tactics().method() == Method.PAPER) {
            cutAsThePaper();
        } else if (model.isIsing() && sampler.paid().isPresent()) {
            return fillJobs(sampler.paid().get());
        } else if (model.isIsing()) {
            growRegions(random);
        } else {
            drawBlocks(random);
        }
        Forecast forecast = settings.tactics().method() == Method.PAPER
                ? Forecast.ofPaper(settings.limits(), sizes.size(), sampler.batchSize())
                : Forecast.ofSearches(settings.limits(), sizes.size(), sampler.batchSize());
        return finish(Budget.limit(settings, sampler), forecast);
    }

    private Plan finish(int budget, Forecast forecast) {
        Map<String, Double> estimate = sampler.paid()
                .map(backend -> forecast.within(settings.limits(), backend))
                .orElse(Map.of());
        return new Cut(
                List.copyOf(sizes), budget, cutShare(), owners, Findings.ofPlan(model, settings.tactics()), estimate);
    }

    private Plan fillJobs(PaidBackend backend) {
        Ising ising = model.toIsing();
        Draw draw = Draw.of(ising, settings, sampler);
        for (int[] block : draw.blocks()) {
            Arrays.stream(block).forEach(variable -> owners[variable] = sizes.size());
            sizes.add(block.length);
        }
        int open = settings.tactics().presolve()
                ? Reduction.of(ising, Deadline.none()).reduced().size()
                : ising.size();
        Forecast forecast;
        if (open == 0) {
            forecast = new Forecast(0, 1, 1);
        } else if (Unfolding.of(model, settings.tactics(), Deadline.none()).isPresent()) {
            // The rows that were recovered from penalties are searched too, in blocks with slack.
            forecast = Forecast.ofSearches(settings.limits(), sizes.size() + 1, sampler.batchSize());
        } else if (open <= sizes.get(0)) {
            forecast = Forecast.ofWhole(settings.limits(), backend.packs() ? 1 : sampler.batchSize());
        } else {
            double jobsPerPass = draw.jobs() * open / ising.size();
            forecast = Forecast.ofWalks(settings.limits(), jobsPerPass, sizes.size() / draw.jobs(), cutShare());
        }
        return finish(settings.tactics().parts().isPresent() ? sampler.sizeLimit() : backend.blockLimit(), forecast);
    }

    private void cutAsThePaper() {
        Presolve presolve = new Presolve(model, false, Deadline.none());
        Point start = presolve.enter(Pool.origin(model));
        Layout layout = Layout.fit(start, settings, sampler, Deadline.none());
        for (int k = 0; k < layout.parts(); k++) {
            add(presolve, layout.cut(start, k, new SplittableRandom(k)));
        }
    }

    private void growRegions(SplittableRandom random) {
        int size = Budget.blockSize(model.size(), settings, sampler);
        int[] order = Regions.grow(model.couplings(), size, random);
        for (int k = 0; k < order.length; k++) {
            owners[order[k]] = k / size;
            if (k % size == 0) {
                sizes.add(Math.min(size, order.length - k));
            }
        }
    }

    private void drawBlocks(SplittableRandom random) {
        Presolve presolve = new Presolve(model, settings.tactics().presolve(), Deadline.none());
        Point point = presolve.enter(Pool.origin(model));
        Repair.run(point, 2, random, Deadline.none());
        int size = Budget.blockSize(point.program.size, settings, sampler);
        Fitter fitter = new Fitter(sampler, size, new Penalties(), random);
        Blocks blocks = new Blocks(point, random);
        while (blocks.hasNext()) {
            add(presolve, fitter.next(point, blocks, Hints.ofSeed(0)).block());
        }
    }

    private void add(Presolve presolve, Block block) {
        for (int member : block.members()) {
            int variable = presolve.source(member);
            owners[variable] = owners[variable] < 0 ? sizes.size() : owners[variable];
        }
        sizes.add(block.qubits());
    }

    private double cutShare() {
        Couplings couplings = model.couplings();
        double cut = 0;
        double total = 0;
        for (int i = 0; i < owners.length; i++) {
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                int other = owners[couplings.neighbour(k)];
                total += Math.abs(couplings.weight(k));
                cut += owners[i] >= 0 && other >= 0 && other != owners[i] ? Math.abs(couplings.weight(k)) : 0;
            }
        }
        return total > 0 ? cut / total : 0;
    }
}
