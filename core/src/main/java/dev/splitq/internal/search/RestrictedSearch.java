package dev.splitq.internal.search;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Partner;
import dev.splitq.internal.search.FixingRule.Turn;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Fixing;
import dev.splitq.internal.space.Restriction;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples.Proof;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A large neighbourhood of the best solution, which a partner searches. A rule chooses the decisions to hold. The
 * number left open grows while the partner finishes within its effort and shrinks while it does not, as in CP-SAT.
 */
public final class RestrictedSearch implements Neighbourhood {
    private static final double LEAST_SIZE = 4;

    /** The size first changes by this factor, and then by less each time that it turns round. */
    private static final double FIRST_GROWTH = 2;

    private static final double LEAST_GROWTH = 1.1;

    /** Beyond this many free variables, overshooting costs a long presolve, so the size changes by less. */
    private static final int MANY_FREE = 300;

    private static final double CAUTIOUS_GROWTH = 1.3;
    private static final double FIRST_EFFORT = 1000;

    /** Each turn without a gain raises the effort by this factor, so that a long run looks ever further. */
    private static final double EFFORT_GROWTH = 1.05;

    /** Its weight is this much higher for some turns after a gain of its own, and this much lower after those. */
    private static final double GAINING_FACTOR = 1.5;

    private static final int PATIENCE = 10;

    private final ExactSearch search;
    private final FixingRule rule;
    private final Partner partner;
    private double size;
    private double growth = FIRST_GROWTH;
    private boolean growing = true;
    private double effort = FIRST_EFFORT;
    private double share;
    private int turns;
    private int turnsSinceGain;
    private boolean declined;

    public RestrictedSearch(ExactSearch search, FixingRule rule, Partner partner) {
        this.search = search;
        this.partner = partner;
        this.rule = rule;
        this.size = rule.firstSize();
    }

    @Override
    public Demand demand() {
        if (!search.hasDecisions() || declined || !search.isOpen() || !rule.isReady()) {
            return Demand.NONE;
        }
        return rule.isUrgent(turns) ? Demand.URGENT : Demand.SHARE;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public double nextWork() {
        return rule.work() + search.work(effort, share);
    }

    @Override
    public double leastWeight() {
        return search.prospects().weight() * (turnsSinceGain < PATIENCE ? GAINING_FACTOR : 1 / GAINING_FACTOR);
    }

    @Override
    public Task next(long seed) {
        turns++;
        SplittableRandom random = new SplittableRandom(seed);
        Turn turn = new Turn(search.prospects().base(random), search.relaxation(), (int) size, random);
        Hints hints = search.run().hints(turn.random().nextLong()).withEffort((long) effort);
        return new Task(nextWork(), 1, () -> {
            Box box = turn.relaxation()
                    .filter(unused -> turn.base().score().feasible())
                    .map(known -> known.improving(turn.base().values()))
                    .orElseGet(() -> Box.of(search.program().model));
            Fixing fixing = new Fixing(search.program(), box, turn.base().values(), turn.random());
            rule.choose(fixing, turn);
            boolean complete = fixing.keepsAll() && turn.base().score().feasible();
            return fixing.restriction()
                    .map(restriction -> solve(turn, restriction, complete, hints))
                    .orElse(() -> adapt(true, false));
        });
    }

    /** A complete restriction holds every solution that beats the base, so what is proven of it holds for the program. */
    private Task.Merge solve(Turn turn, Restriction restriction, boolean complete, Hints hints) {
        Program program = search.program();
        Candidate<double[]> base = turn.base();
        if (restriction.size() == 0) {
            Candidate<double[]> only = search.successor(base, restriction.lift(new double[0]), search.relaxer());
            return () -> {
                adapt(true, only.beats(base));
                search.accept(base, only);
                if (complete) {
                    search.learn(base, Proof.OPTIMAL, program.model.objective(base.values()));
                }
            };
        }
        Optional<Answer> answered = partner.solve(restriction.subproblem(hints));
        if (answered.isEmpty() || answered.get().isEmpty()) {
            return () -> declined = true;
        }
        Answer answer = answered.get();
        double[] values = restriction.lift(answer.best().values());
        Candidate<double[]> heir = search.successor(base, values, answer.backend());
        return () -> {
            share = (double) restriction.size() / program.size;
            growth = restriction.size() > MANY_FREE ? Math.min(growth, CAUTIOUS_GROWTH) : growth;
            adapt(answer.proof() != Proof.NONE, heir.beats(base));
            search.accept(base, heir);
            if (complete && answer.best().feasible() && heir.score().feasible()) {
                double excess = answer.best().energy() - answer.bound();
                search.learn(heir, answer.proof(), program.model.objective(values) - excess);
            }
        };
    }

    private void adapt(boolean finished, boolean gained) {
        turnsSinceGain = gained ? 0 : turnsSinceGain + 1;
        if (finished != growing) {
            growing = finished;
            growth = Math.max(LEAST_GROWTH, Math.sqrt(growth));
        }
        size = Math.max(LEAST_SIZE, Math.min(search.program().size, finished ? size * growth : size / growth));
        effort *= gained || (finished && growth == FIRST_GROWTH) ? 1 : EFFORT_GROWTH;
    }
}
