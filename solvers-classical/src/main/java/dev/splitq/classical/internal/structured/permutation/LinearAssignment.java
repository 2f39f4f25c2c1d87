package dev.splitq.classical.internal.structured.permutation;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.structure.Permutation;
import java.util.Arrays;
import java.util.List;

/**
 * An assignment with a linear objective, which is solved exactly as it is laid out. */
final class LinearAssignment implements Search {

    private final int[] solution;
    private final boolean certified;

    LinearAssignment(Permutation permutation, Meter meter) {
        Matching matching = new Matching(Placements.costs(permutation, 0), meter);
        solution = matching.isComplete() ? Placements.variables(permutation, matching.placement) : new int[0];
        certified = matching.isComplete() && matching.isCertified();
    }

    @Override
    public List<int[]> run(boolean[] start, Call call) {
        return List.of(solution.clone());
    }

    @Override
    public boolean isOptimal(int[] setVariables) {
        return certified && Arrays.equals(setVariables, solution);
    }
}
