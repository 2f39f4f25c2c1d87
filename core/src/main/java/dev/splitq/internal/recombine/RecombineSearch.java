package dev.splitq.internal.recombine;

import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.run.Seeds;
import dev.splitq.spi.Capabilities;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * The default method on an unconstrained model. The two {@link Approach}es each feed a population of their own. The one
 * whose population is ahead gets most of the work, and the other keeps a share with which it can overtake.
 */
public final class RecombineSearch implements Search {
    /** How many times more work the leading approach gets. */
    private static final double LEAD = 12;

    /** The lead until this share of the allowance is spent, because the first batches say little. */
    private static final double TRIAL_LEAD = 2;

    private static final double TRIAL_SHARE = 0.25;

    /** An open-ended run ends when doubling its work has gained less than this share of all it has gained. */
    private static final double NEGLIGIBLE_GAIN = 5e-5;

    private static final int FEWEST_BATCHES = 8;

    private record Arm(Pacer pacer, Population population) {}

    private final Run run;
    private final SplittableRandom seeds;
    private volatile int presolveRemoved;
    private volatile Supplier<List<double[]>> survivors;

    public RecombineSearch(Run run) {
        this.run = run;
        this.seeds = new SplittableRandom(Seeds.derive(run.settings().seed(), 0));
        this.survivors = () -> run.settings().starts();
    }

    @Override
    public Verdict search() {
        int blockSize = Budget.blockSize(run.model().size(), run.settings(), run.sampler());
        Core core = new Core(run, blockSize, seeds.nextLong());
        presolveRemoved = core.presolveRemoved();
        Elite elite = new Elite(run, core);
        int size = core.ising().size();
        if (size == 0) {
            return Verdict.OPTIMAL;
        }
        boolean whole = size <= blockSize;
        Recombiner recombiner = new Recombiner(run, blockSize);
        List<Arm> arms = new ArrayList<>();
        for (Approach approach : approaches(whole)) {
            arms.add(new Arm(
                    new Pacer(run, approach, size, whole), new Population(run, recombiner, elite, seeds.nextLong())));
        }
        resume(core, elite, recombiner, blockSize);
        survivors = () -> solutions(core, elite, arms);
        return evolve(new Founders(run, core, blockSize), elite, arms);
    }

    private List<Approach> approaches(boolean whole) {
        if (whole && !run.sampler().has(Capabilities.Feature.EFFORT)) {
            return List.of(Approach.WIDE);
        }
        return run.settings().tactics().recombination()
                ? List.of(Approach.DEEP, Approach.WIDE)
                : List.of(Approach.DEEP);
    }

    /** Makes the most of the given solutions before any fresh one is drawn. */
    private void resume(Core core, Elite elite, Recombiner recombiner, int blockSize) {
        List<Member> starts =
                run.settings().starts().stream().map(core::fromValues).toList();
        if (starts.isEmpty()) {
            return;
        }
        starts.forEach(elite::consider);
        for (int from = 0;
                from < starts.size() && run.settings().tactics().recombination();
                from += Population.PARENTS) {
            int to = Math.min(starts.size(), from + Population.PARENTS);
            elite.breedWith(starts.subList(from, to), recombiner, seeds.nextLong());
        }
        if (core.ising().size() > blockSize) {
            elite.consider(new BlockPasses(run, core.ising(), blockSize).descend(elite.best(), 2, seeds.nextLong()));
        }
    }

    private Verdict evolve(Founders founders, Elite elite, List<Arm> arms) {
        double randomEnergy = elite.ising().offset();
        double markedEnergy = elite.best().energy();
        double markedWork = 0;
        double work = 0;
        for (int batches = 1; !run.stopped(); batches++) {
            Arm arm = nextArm(arms);
            Batch batch = arm.pacer().next();
            double spent = arm.pacer().spent();
            Founders.Draw draw = founders.draw(batch, seeds.nextLong());
            if (draw.holdsOptimum()) {
                draw.states().forEach(elite::consider);
                return Verdict.OPTIMAL;
            }
            double before = arm.population().bestEnergy();
            arm.population().absorb(draw.states());
            arm.pacer().finished(batch, spent, arm.population().bestEnergy() < before);
            work += batch.work();
            if (markedEnergy - elite.best().energy() > NEGLIGIBLE_GAIN * Math.abs(randomEnergy - markedEnergy)) {
                markedEnergy = elite.best().energy();
                markedWork = work;
            } else if (run.settings().limits().isOpenEnded() && batches >= FEWEST_BATCHES && work >= 2 * markedWork) {
                break;
            }
        }
        return Verdict.UNPROVEN;
    }

    private static Arm nextArm(List<Arm> arms) {
        Arm first = arms.get(0);
        Arm second = arms.get(arms.size() - 1);
        if (first.pacer().turns() == 0 || second.pacer().turns() == 0) {
            second.pacer().learnFrom(first.pacer());
            return first.pacer().turns() == 0 ? first : second;
        }
        if (first.pacer().turns() == 1) {
            // Its first batch was no deeper than the other's, and paid for the warm-up, so it has shown nothing yet.
            first.pacer().learnFrom(second.pacer());
            return first;
        }
        boolean firstLeads =
                first.population().bestEnergy() <= second.population().bestEnergy();
        Arm leader = firstLeads ? first : second;
        Arm other = firstLeads ? second : first;
        double lead = first.pacer().spent() < TRIAL_SHARE ? TRIAL_LEAD : LEAD;
        return other.pacer().costAfterNext() * lead <= leader.pacer().cost() ? other : leader;
    }

    private static List<double[]> solutions(Core core, Elite elite, List<Arm> arms) {
        List<Member> members = new ArrayList<>(List.of(elite.best()));
        arms.forEach(arm -> members.addAll(arm.population().waiting()));
        members.sort(Member.BY_ENERGY);
        return new AbstractList<>() {
            @Override
            public double[] get(int index) {
                return core.toValues(members.get(index));
            }

            @Override
            public int size() {
                return members.size();
            }
        };
    }

    @Override
    public List<double[]> population() {
        return survivors.get();
    }

    @Override
    public int presolveRemoved() {
        return presolveRemoved;
    }
}
