package dev.splitq.classical.internal.structured.choice;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Memetic;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.classical.internal.structured.search.Terms;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One-hot groups that only the objective ties together: quadratic semi-assignment, of which colouring is a case. */
public final class ChoiceSearch implements Search {
    private static final double ROUNDING = 1e-10;

    final Choices choices;

    /** The least field that any option of each group can have. */
    final double[] floors;

    /** No state costs less than this sum of them. */
    final double floor;

    /** A field that is closer than this to its floor lies on it. */
    final double rounding;

    final Optional<Colours> colours;

    public ChoiceSearch(Structure structure, Bits bits) {
        choices = new Choices(structure, bits);
        Terms terms = choices.terms;
        double[] least = terms.linear.clone();
        double largest = 0;
        for (int o = 0; o < least.length; o++) {
            for (int k = terms.starts[o]; k < terms.starts[o + 1]; k++) {
                least[o] += Math.min(0, terms.weights[k]);
                largest = Math.max(largest, Math.abs(terms.weights[k]));
            }
        }
        floors = new double[choices.groups];
        Arrays.setAll(floors, g -> least[choices.cheapest(g, least)]);
        floor = Arrays.stream(floors).sum();
        rounding = ROUNDING * largest;
        colours = Colours.of(choices, structure);
    }

    @Override
    public List<int[]> run(boolean[] start, Call call) {
        return Memetic.run(new ChoiceWalker(this, call), choices.read(start), call).stream()
                .map(choices::setVariables)
                .toList();
    }

    /** A state is optimal if no product can lower the cost, none raises it, and each group has its cheapest option. */
    @Override
    public boolean isOptimal(int[] setVariables) {
        Terms terms = choices.terms;
        boolean[] set = new boolean[Arrays.stream(choices.variables).max().orElse(0) + 1];
        Arrays.stream(setVariables).forEach(v -> set[v] = true);
        int[] state = choices.read(set);
        for (int g = 0; g < state.length; g++) {
            int option = state[g];
            if (terms.linear[option] > terms.linear[choices.cheapest(g, terms.linear)]) {
                return false;
            }
            for (int k = terms.starts[option]; k < terms.starts[option + 1]; k++) {
                if (state[choices.groupOf[terms.neighbours[k]]] == terms.neighbours[k]) {
                    return false;
                }
            }
        }
        return Arrays.stream(terms.weights).allMatch(weight -> weight >= 0);
    }
}
