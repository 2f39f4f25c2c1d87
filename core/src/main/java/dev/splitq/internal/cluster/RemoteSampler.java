package dev.splitq.internal.cluster;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Sampler;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves subproblems on the cluster, in one batch for each slot. Each carries its seed, so the answers are those of a
 * local run. What a task leaves unanswered, because it was lost or used up its share of a cap, is sent again.
 */
final class RemoteSampler implements Sampler {
    private final Run local;
    private final Fleet fleet;

    RemoteSampler(Run local, Fleet fleet) {
        this.local = local;
        this.fleet = fleet;
    }

    @Override
    public int sizeLimit() {
        return local.sampler().sizeLimit();
    }

    @Override
    public int blockSize() {
        return local.sampler().blockSize();
    }

    @Override
    public int batchSize() {
        return local.sampler().batchSize();
    }

    @Override
    public int callsInFlight() {
        return local.sampler().callsInFlight();
    }

    @Override
    public boolean has(Capabilities.Feature feature) {
        return local.sampler().has(feature);
    }

    @Override
    public boolean accepts(Subproblem subproblem) {
        return local.sampler().accepts(subproblem);
    }

    @Override
    public Answer solve(Subproblem subproblem) {
        return solveAll(List.of(subproblem)).get(0);
    }

    @Override
    public synchronized List<Answer> solveAll(List<Subproblem> subproblems) {
        List<Answer> answers = new ArrayList<>(Collections.nCopies(subproblems.size(), Answer.NONE));
        while (!local.stopped()) {
            List<Integer> open = IntStream.range(0, answers.size())
                    .filter(k -> answers.get(k).equals(Answer.NONE))
                    .limit(fleet.callsLeft())
                    .boxed()
                    .toList();
            if (open.isEmpty()) {
                break;
            }
            send(subproblems, Fleet.deal(open, Math.min(open.size(), fleet.width())), answers);
        }
        return answers;
    }

    private void send(List<Subproblem> subproblems, List<List<Integer>> batches, List<Answer> answers) {
        List<Optional<Receipt>> receipts = fleet.run(batches.stream()
                .map(batch -> Fleet.Order.ofCalls(
                        Blocks.work(batch.stream().map(subproblems::get).toList()), batch.size()))
                .toList());
        for (int b = 0; b < batches.size(); b++) {
            List<Answer> returned = receipts.get(b).map(Blocks::answers).orElse(List.of());
            for (int k = 0; k < returned.size(); k++) {
                answers.set(batches.get(b).get(k), returned.get(k));
            }
        }
    }
}
