package dev.splitq.internal.moves;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Pipeline;
import dev.splitq.internal.run.Run;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.SplittableRandom;

/** One anneal over {@link Moves}, in which the backend makes every choice. Not thread-safe. */
public final class MoveWalk {
    /** The walk ends this far into what is left of the run's allowance, so that there is room to recombine it. */
    private static final double USABLE = 0.985;

    /** After this many empty proposals in a row, the solution is taken to have no move. */
    private static final int MOST_EMPTY = 50;

    /** A batch gives each part of the solution at most this many turns, since later ones would find it changed. */
    private static final int TURNS_PER_BATCH = 2;

    /** Before this part of the last stage, no state is worth a copy. */
    private static final double FIRST_KEPT = 0.3;

    /** The best state of a walk, with what each backend gained on the way to it. */
    @SuppressWarnings("ArrayRecordComponent")
    public record End(double[] values, Credit credit) {}

    private final Run run;
    private final Moves moves;
    private final SplittableRandom random;
    private Credit credit = Credit.NONE;
    private double change;
    private double bestChange;
    private End best;

    public MoveWalk(Run run, Moves moves, SplittableRandom random) {
        this.run = run;
        this.moves = moves;
        this.random = random;
        this.best = new End(moves.values(), credit);
    }

    /**
     * Makes so many calls, or cools sooner if the run's allowance would end first. The end is no worse than the start.
     *
     * @param skipped the hot share of the schedule to leave out, for a start that is good already
     */
    public End anneal(long calls, int qubits, double skipped) {
        Pipeline pipeline = new Pipeline(run);
        Thermostat thermostat = new Thermostat();
        int stages = moves.stages();
        double begun = run.spent();
        double progress = skipped;
        long movesUnanswered = 0;
        for (long done = 0, empty = 0; progress < 1 && empty < MOST_EMPTY && !run.stopped(); ) {
            int stage = (int) (progress * stages);
            Proposal proposal = moves.propose(qubits, stage, random);
            empty = proposal.size() == 0 ? empty + 1 : 0;
            if (proposal.size() > 0) {
                double[] allowances = thermostat.allowances(proposal.costs(), progress * stages - stage, random);
                boolean keeps = progress * stages > stages - 1 + FIRST_KEPT;
                long ticket = pipeline.send(
                        subproblem(proposal, allowances), answer -> merge(proposal, allowances, answer, keeps));
                movesUnanswered += proposal.size();
                if (run.sampler().batchSize() > 1 && movesUnanswered >= (long) TURNS_PER_BATCH * moves.count()) {
                    pipeline.await(ticket);
                    movesUnanswered = 0;
                }
            }
            progress = skipped
                    + (1 - skipped) * Math.max((double) ++done / calls, (run.spent() - begun) / (USABLE * (1 - begun)));
        }
        pipeline.drain();
        keepIfBest();
        return best;
    }

    private Subproblem subproblem(Proposal proposal, double[] allowances) {
        byte[] none = new byte[proposal.size()];
        Arrays.fill(none, (byte) -1);
        return Subproblem.of(proposal.toIsing(allowances), none, run.hints(random.nextLong()));
    }

    private void merge(Proposal proposal, double[] allowances, Answer answer, boolean keeps) {
        if (!answer.isEmpty() && answer.best().energy() <= 0) {
            double step = proposal.maker().make(answer.best().spins(), allowances);
            change += step;
            credit = credit.plus(answer.backend(), -step);
            if (keeps) {
                keepIfBest();
            }
        }
    }

    private void keepIfBest() {
        if (change < bestChange) {
            bestChange = change;
            best = new End(moves.values(), credit);
        }
    }
}
