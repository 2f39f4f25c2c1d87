package dev.splitq.cli.internal;

import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.List;

/** A backend that improves nothing, and knows the bound at which every term is at its least. */
public final class BoundingProvider implements BackendProvider, Backend {
    @Override
    public String name() {
        return "bounding";
    }

    @Override
    public String description() {
        return "gives a plain bound";
    }

    @Override
    public Backend open(BackendContext context) {
        return this;
    }

    @Override
    public Capabilities capabilities() {
        return Capabilities.ofSize(100).with(Capabilities.Feature.PROOFS);
    }

    @Override
    public Samples sample(Subproblem subproblem) {
        Model model = subproblem.model();
        Couplings couplings = model.couplings();
        double least = model.offset();
        for (int i = 0; i < model.size(); i++) {
            least -= Math.abs(model.linear(i));
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                least -= Math.abs(couplings.weight(k)) / 2;
            }
        }
        return Samples.ofSpins(List.of(subproblem.currentSpins())).withBound(least);
    }
}
