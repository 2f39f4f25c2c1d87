package dev.splitq.internal.cluster;

import dev.splitq.internal.partition.Regions;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.run.Seeds;
import dev.splitq.internal.wire.Solutions;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves one solution of a large unconstrained model. Each epoch draws a new region for each slot of the cluster.
 * Regions touch, so their changes can conflict: the driver takes each connected group of changes only if it loses
 * nothing. The driver's time for an epoch is linear in the model.
 */
final class RegionSearch implements Search {
    private static final int VARIABLES_PER_SECOND = 50_000;

    private final Run run;
    private final Fleet fleet;
    private final Model model;
    private final Ising ising;
    private final Solutions solutions;

    RegionSearch(Run run, Fleet fleet) {
        this.run = run;
        this.fleet = fleet;
        this.model = run.model();
        this.ising = model.toIsing();
        this.solutions = new Solutions(model);
    }

    @Override
    public void search() {
        Duration first = Duration.ofSeconds(1L + model.size() / fleet.width() / VARIABLES_PER_SECOND);
        Epochs epochs = new Epochs(run, fleet.schedule(), first, Duration.ZERO);
        SplittableRandom random =
                new SplittableRandom(Seeds.derive(run.settings().seed(), 0));
        while (!run.stopped()) {
            Pool.Entry before = run.pool().best();
            byte[] packed = solutions.pack(before.values());
            List<BitSet> regions = draw(fleet.width(), random);
            List<Optional<Receipt>> receipts = fleet.run(regions.stream()
                    .map(region -> epochs.order(Region.work(region, packed, random.nextLong()), OptionalDouble.empty()))
                    .toList());
            byte[] spins = new byte[model.size()];
            for (int i = 0; i < spins.length; i++) {
                spins[i] = (byte) (before.values()[i] > 0 ? 1 : -1);
            }
            List<TaskResult> results = new ArrayList<>();
            Credit credit = before.credit();
            for (int r = 0; r < regions.size(); r++) {
                if (receipts.get(r).isPresent()) {
                    TaskResult result = TaskResult.of(receipts.get(r).get());
                    results.add(result);
                    double gain = merge(spins, changes(spins, regions.get(r), result));
                    credit = credit.plus(apportion(gain, result.credit()));
                }
            }
            double[] values = new double[spins.length];
            Arrays.setAll(values, i -> spins[i] > 0 ? model.upper(i) : model.lower(i));
            boolean improved = run.pool().offer(values, credit);
            epochs.end(results);
            if (!improved
                    && epochs.endsWithoutGain(
                            receipts.stream().flatMap(Optional::stream).toList())) {
                break;
            }
        }
    }

    private List<BitSet> draw(int count, SplittableRandom random) {
        int size = (model.size() + count - 1) / count;
        int[] order = Regions.grow(model.couplings(), size, random);
        return IntStream.iterate(0, from -> from < order.length, from -> from + size)
                .mapToObj(from -> Arrays.stream(order, from, Math.min(order.length, from + size))
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
    }

    /** Returns the spins that a region's task flipped. */
    private static BitSet changes(byte[] spins, BitSet region, TaskResult result) {
        BitSet up = BitSet.valueOf(result.population().get(0));
        BitSet changed = new BitSet(spins.length);
        int position = 0;
        for (int i = region.nextSetBit(0); i >= 0; i = region.nextSetBit(i + 1)) {
            changed.set(i, up.get(position++) != (spins[i] > 0));
        }
        return changed;
    }

    /** Flips each connected group of changes that does not raise the energy, and returns how far the energy fell. */
    private double merge(byte[] spins, BitSet changed) {
        Couplings couplings = ising.couplings();
        int[] group = new int[changed.cardinality()];
        double total = 0;
        for (int first = changed.nextSetBit(0); first >= 0; first = changed.nextSetBit(first + 1)) {
            int size = 0;
            double gain = 0;
            group[size++] = first;
            changed.clear(first);
            for (int p = 0; p < size; p++) {
                int i = group[p];
                gain += 2 * spins[i] * ising.localField(i, spins);
                spins[i] = (byte) -spins[i];
                for (int k = couplings.start(i); k < couplings.end(i); k++) {
                    if (changed.get(couplings.neighbour(k))) {
                        changed.clear(couplings.neighbour(k));
                        group[size++] = couplings.neighbour(k);
                    }
                }
            }
            for (int p = 0; p < size && gain < 0; p++) {
                spins[group[p]] = (byte) -spins[group[p]];
            }
            total += Math.max(0, gain);
        }
        return total;
    }

    /** Divides the gain that was kept of a region among its task's sources, in proportion to what each achieved there. */
    private static Credit apportion(double gain, Credit earned) {
        Map<String, Double> sources = earned.asMap();
        double total = sources.values().stream()
                .mapToDouble(amount -> Math.max(0, amount))
                .sum();
        Credit credit = Credit.NONE;
        for (Map.Entry<String, Double> source : sources.entrySet()) {
            credit = source.getValue() > 0 ? credit.plus(source.getKey(), gain * source.getValue() / total) : credit;
        }
        return credit;
    }
}
