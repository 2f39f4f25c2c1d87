package dev.splitq.internal.constrained;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.partition.DisjointSets;
import dev.splitq.internal.subproblem.Substitution;
import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.List;

/**
 * The exact, small model of the ways to mix a few parents, after Houdayer and Martin's genetic renormalisation.
 *
 * <p>Variables that depart from the first parent in the same other parents, and that a coupling or a local row connects,
 * become one binary that means "take their other values". All zeros is the first parent. Rows stay linear, so the
 * contracted model's feasible points are feasible. Between two parents a one-hot row cancels out altogether. A variable
 * with one value among the parents, or more than two, is held.
 */
final class Contraction {
    private final double[] first;
    private final double[] other;
    private final Substitution substitution;
    private final Model model;

    Contraction(Program program, List<double[]> parents) {
        first = parents.get(0);
        other = first.clone();
        int[] patterns = new int[first.length];
        Arrays.setAll(patterns, i -> pattern(i, parents));
        DisjointSets sets = connect(program, patterns, 1 << parents.size());
        substitution = new Substitution(
                program, (int) Arrays.stream(patterns).filter(p -> p != 0).count());
        int[] groups = new int[first.length];
        Arrays.fill(groups, -1);
        for (int i = 0; i < first.length; i++) {
            if (patterns[i] != 0) {
                int root = sets.find(i);
                groups[root] = groups[root] < 0 ? substitution.declare(VarType.BINARY, 0, 1) : groups[root];
                substitution.map(i, groups[root], first[i], other[i] - first[i]);
            }
        }
        model = substitution.apply(first);
    }

    Model model() {
        return model;
    }

    /** Returns the child that a solution of the contracted model stands for. */
    double[] expand(double[] choices) {
        double[] child = substitution.lift(first, choices);
        // A parent's own real values are free of the rounding error of base + scale.
        Arrays.setAll(child, i -> child[i] == first[i] ? first[i] : other[i]);
        return child;
    }

    /** Returns the set of parents in which a variable has its second value, or 0 if it is held. */
    private int pattern(int i, List<double[]> parents) {
        int pattern = 0;
        for (int p = 1; p < parents.size(); p++) {
            double value = parents.get(p)[i];
            if (value != first[i]) {
                if (pattern != 0 && value != other[i]) {
                    return 0;
                }
                other[i] = value;
                pattern |= 1 << p;
            }
        }
        return pattern;
    }

    private static DisjointSets connect(Program program, int[] patterns, int patternCount) {
        DisjointSets sets = new DisjointSets(patterns.length);
        Couplings couplings = program.model.couplings();
        for (int i = 0; i < patterns.length; i++) {
            for (int k = couplings.start(i), end = patterns[i] == 0 ? 0 : couplings.end(i); k < end; k++) {
                if (patterns[couplings.neighbour(k)] == patterns[i]) {
                    sets.join(i, couplings.neighbour(k));
                }
            }
        }
        int[] earlier = new int[patternCount];
        for (Constraint row : program.model.constraints()) {
            if (row.size() <= Math.max(4, 2 * Math.sqrt(patterns.length))) {
                Arrays.fill(earlier, -1);
                for (int t = 0; t < row.size(); t++) {
                    int i = row.variable(t);
                    if (patterns[i] != 0 && earlier[patterns[i]] >= 0) {
                        sets.join(earlier[patterns[i]], i);
                    }
                    earlier[patterns[i]] = i;
                }
            }
        }
        return sets;
    }
}
