package dev.splitq.internal.recombine;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.List;

/** Gives a model that fits the budget to the backend whole. */
public final class RecombineSearch implements Search {
    private final Run run;

    public RecombineSearch(Run run) {
        this.run = run;
    }

    @Override
    public Verdict search() {
        Model model = run.model();
        if (!model.isIsing() || model.size() > run.sampler().sizeLimit()) {
            throw new InvalidInputException("only unconstrained models within the budget are supported");
        }
        Ising ising = model.toIsing();
        byte[] start = new byte[ising.size()];
        Arrays.fill(start, (byte) -1);
        Answer answer = run.sampler()
                .solve(Subproblem.of(ising, start, Hints.ofSeed(run.settings().seed())));
        for (Answer.Sample sample : answer.samples()) {
            double[] values = new double[model.size()];
            Arrays.setAll(values, i -> sample.spins()[i] > 0 ? model.upper(i) : model.lower(i));
            run.incumbent().offer(values, Credit.NONE.plus(answer.backend(), ising.energy(start) - sample.energy()));
        }
        return Verdict.UNPROVEN;
    }

    @Override
    public List<double[]> population() {
        return List.of(run.incumbent().best().values());
    }
}
