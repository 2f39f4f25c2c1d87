package dev.splitq.internal.moves;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.structure.Analysis;
import dev.splitq.internal.structure.Permutation;
import dev.splitq.internal.structure.Role;
import dev.splitq.internal.structure.Structure;
import dev.splitq.internal.structure.Tour;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The kinds of move that a program's structure allows. Immutable. */
public final class Repertoire {
    /** A shorter tour has too few edges for segment moves to differ from swaps. */
    private static final int FEWEST_STOPS = 6;

    private final Program program;
    private final Structure structure;
    private final int[] looseBits;

    private Repertoire(Program program, Structure structure) {
        this.program = program;
        this.structure = structure;
        BitSet placed = new BitSet();
        structure
                .permutations()
                .forEach(permutation -> Arrays.stream(permutation.variables()).forEach(placed::set));
        looseBits = IntStream.range(0, program.size)
                .filter(i -> program.model.type(i) == VarType.BINARY && structure.groupOf(i) < 0 && !placed.get(i))
                .toArray();
    }

    /** Returns the moves of a program, if it is a partition, or has bits with some structure and only hard, linear rows. */
    public static Optional<Repertoire> of(Program program, Deadline deadline) {
        if (program.clusters().isPresent()) {
            return Optional.of(new Repertoire(program, Structure.NONE));
        }
        if (Arrays.stream(program.rows).anyMatch(row -> !row.isHard() || row.isQuadratic())) {
            return Optional.empty();
        }
        Structure structure = Analysis.of(program.model, deadline);
        int parts = structure.groups().size()
                + structure.permutations().size()
                + structure.cardinalities().size()
                + structure.capacities().size()
                + structure.conflicts().count();
        return parts == 0 ? Optional.empty() : Optional.of(new Repertoire(program, structure));
    }

    /** Returns whether the moves reach every variable, and know what every row is for. */
    public boolean isComplete() {
        if (program.clusters().isPresent()) {
            return IntStream.range(0, program.size).allMatch(program.clusters().get()::isPair);
        }
        return structure.explainsAllRows()
                && IntStream.range(0, program.size).allMatch(i -> program.model.type(i) == VarType.BINARY);
    }

    /** Returns how many parts of a solution the moves can change. */
    public int count() {
        if (program.clusters().isPresent()) {
            return program.clusters().get().items();
        }
        return structure.groups().size()
                + structure.permutations().stream().mapToInt(Permutation::items).sum()
                + looseBits.length;
    }

    /** Returns the moves around a feasible point. If it is {@code fresh}, moves that go from coarse to fine replace it by a coarse one. */
    public Moves around(double[] values, boolean fresh, SplittableRandom random) {
        if (program.clusters().isPresent()) {
            return new Regroupings(
                    new Point(program, values), program.clusters().get());
        }
        List<Permutation> permutations = structure.permutations();
        if (permutations.size() == 1 && isPlainTour(permutations.get(0))) {
            return new SegmentMoves(
                    program.model,
                    permutations.get(0),
                    permutations.get(0).tour().orElseThrow(),
                    values);
        }
        if (structure.splitsGraph()
                && program.rows.length == 1
                && structure.cardinalities().get(0).size() == program.size) {
            ClusterExchanges clusters = new ClusterExchanges(program.couplings, looseBits, random);
            double[] coarse = values.clone();
            if (fresh) {
                clusters.scatter(coarse, random);
            }
            return new BitMoves(new Point(program, coarse), List.of(clusters));
        }
        List<Proposer> proposers = new ArrayList<>(List.of(new Expansions(structure), new Exchanges(looseBits)));
        permutations.forEach(permutation -> proposers.add(new Swaps(permutation)));
        return new BitMoves(new Point(program, values), proposers);
    }

    private boolean isPlainTour(Permutation permutation) {
        return permutation.tour().filter(Tour::isPlain).isPresent()
                && permutation.items() >= FEWEST_STOPS
                && permutation.items() * permutation.items() == program.size
                && IntStream.range(0, program.rows.length)
                        .mapToObj(structure::role)
                        .allMatch(role -> role == Role.PERMUTATION || role == Role.REDUNDANT);
    }
}
