package dev.splitq.cli.internal.generate;

import dev.splitq.internal.io.Numbers;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.io.IOException;
import java.io.Writer;

/** Writes a generated graph in the Gset format. */
final class EdgeList {
    private EdgeList() {}

    /** Takes a model of {@link dev.splitq.generate.MaxCuts}, in which an edge of weight w is the coupling -2w. */
    static void write(Model cut, Writer out) throws IOException {
        Couplings edges = cut.couplings();
        out.write(cut.size() + " " + edges.pairCount() + "\n");
        for (int node = 0; node < cut.size(); node++) {
            for (int k = edges.start(node); k < edges.end(node); k++) {
                int other = edges.neighbour(k);
                if (other > node) {
                    out.write((node + 1) + " " + (other + 1) + " " + Numbers.format(-edges.weight(k) / 2) + "\n");
                }
            }
        }
    }
}
