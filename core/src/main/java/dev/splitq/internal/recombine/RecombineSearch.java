package dev.splitq.internal.recombine;

import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.run.Seeds;
import java.util.List;

public final class RecombineSearch implements Search {
    private final Run run;

    public RecombineSearch(Run run) {
        this.run = run;
    }

    @Override
    public Verdict search() {
        int blockSize = run.sampler().blockSize();
        long seed = run.settings().seed();
        Core core = new Core(run, blockSize, Seeds.derive(seed, 0));
        Population population = new Population(run, core, blockSize, Seeds.derive(seed, 1));
        if (core.ising().size() == 0) {
            return Verdict.OPTIMAL;
        }
        Founders founders = new Founders(run, core, blockSize);
        boolean whole = core.ising().size() <= blockSize;
        for (int b = 0; !run.stopped(); b++) {
            List<Member> batch = founders.draw(Integer.getInteger("searches", whole ? 2 : 16), Integer.getInteger("samples", 64), Integer.getInteger("effort", whole ? 300 : 10), Seeds.derive(seed, b + 2));
            population.absorb(batch);
        }
        return Verdict.UNPROVEN;
    }

    @Override
    public List<double[]> population() {
        return List.of(run.incumbent().best().values());
    }
}
