package dev.splitq.internal.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Result;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Repair;
import dev.splitq.internal.program.Enumerator;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.internal.run.Credit;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.SmallIsings;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MovesTest {
    private static final int QUBITS = 6;

    private static ModelBuilder permutation(int items, int positions) {
        ModelBuilder builder = Model.builder().numbered(items * positions, 0, VarType.BINARY);
        for (int item = 0; item < items; item++) {
            row(builder, IntStream.range(item * positions, (item + 1) * positions))
                    .equalTo(1);
        }
        for (int position = 0; position < positions; position++) {
            row(builder, IntStream.iterate(position, i -> i + positions).limit(items))
                    .between(items == positions ? 1 : 0, 1);
        }
        return builder;
    }

    private static ConstraintBuilder row(ModelBuilder builder, IntStream members) {
        ConstraintBuilder row = builder.constraint("row");
        members.forEach(i -> row.linear(i, 1));
        return row;
    }

    private static Model tour(boolean closed, boolean symmetric, SplittableRandom random) {
        int size = 28;
        ModelBuilder builder = permutation(size, size);
        for (int a = 0; a < size; a++) {
            int fromDepot = closed ? 0 : random.nextInt(50);
            builder.linear(a * size, fromDepot)
                    .linear(a * size + size - 1, symmetric || closed ? fromDepot : random.nextInt(50));
            for (int b = 0; b < a; b++) {
                int there = 1 + random.nextInt(99);
                int back = symmetric ? there : 1 + random.nextInt(99);
                for (int t = 0; t < (closed ? size : size - 1); t++) {
                    builder.quadratic(a * size + t, b * size + (t + 1) % size, there)
                            .quadratic(b * size + t, a * size + (t + 1) % size, back);
                }
            }
        }
        return builder.build();
    }

    private static Model withProducts(ModelBuilder builder, SplittableRandom random) {
        for (int k = 0; k < 8 * builder.size(); k++) {
            builder.quadratic(random.nextInt(builder.size()), random.nextInt(builder.size()), random.nextInt(-9, 10));
        }
        return builder.build();
    }

    private static Model packing(SplittableRandom random) {
        int jobs = 20;
        int agents = 4;
        ModelBuilder builder = Model.builder().numbered(jobs * agents, 0, VarType.BINARY);
        IntStream.range(0, jobs)
                .forEach(job -> row(builder, IntStream.range(job * agents, (job + 1) * agents))
                        .equalTo(1));
        for (int agent = 0; agent < agents; agent++) {
            ConstraintBuilder load = builder.constraint("load");
            IntStream.iterate(agent, i -> i + agents)
                    .limit(jobs)
                    .forEach(i -> load.linear(i, random.nextInt(1, 20)).linear(i, 0.5));
            load.atMost(50);
        }
        IntStream.range(0, jobs * agents).forEach(i -> builder.linear(i, random.nextInt(30)));
        return builder.build();
    }

    private static Model independentSet(SplittableRandom random) {
        ModelBuilder builder = Model.builder().numbered(40, 0, VarType.BINARY);
        IntStream.range(0, 40).forEach(i -> builder.linear(i, -random.nextInt(1, 5)));
        IntStream.range(0, 80)
                .forEach(k -> row(builder, IntStream.of(k % 40, (k + random.nextInt(1, 40)) % 40))
                        .atMost(1));
        return builder.build();
    }

    private static Model bisection(int side) {
        ModelBuilder builder = Model.builder().numbered(side * side, 0, VarType.BINARY);
        for (int i = 0; i < side * side; i++) {
            for (int j : new int[] {i % side == side - 1 ? -1 : i + 1, i + side}) {
                if (j >= 0 && j < side * side) {
                    builder.linear(i, 1).linear(j, 1).quadratic(i, j, -2);
                }
            }
        }
        return row(builder, IntStream.range(0, side * side))
                .equalTo(Math.floorDiv(side * side, 2))
                .build();
    }

    private static Model model(String kind, SplittableRandom random) {
        return switch (kind) {
            case "ring" -> tour(true, true, random);
            case "one-way ring" -> tour(true, false, random);
            case "path" -> tour(false, true, random);
            case "one-way path" -> tour(false, false, random);
            case "permutation" -> withProducts(permutation(13, 13), random);
            case "more positions" -> withProducts(permutation(9, 14), random);
            case "one-hot" -> SmallModels.oneHot(12, 3, 0.2, random.nextInt());
            case "packing" -> packing(random);
            case "cardinality" -> SmallModels.cardinality(30, 9, 0.3, random.nextInt());
            case "independent set" -> independentSet(random);
            default -> bisection(17);
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ring",
                "one-way ring",
                "path",
                "one-way path",
                "permutation",
                "more positions",
                "one-hot",
                "packing",
                "cardinality",
                "independent set",
                "bisection"
            })
    void everyShotIsFeasibleAndItsEnergyIsTheModelsChange(String kind) {
        SplittableRandom random = new SplittableRandom(kind.hashCode());
        Model model = model(kind, random);
        Program program = Program.of(model);
        Repertoire repertoire = Repertoire.of(program, Deadline.none()).orElseThrow();
        assertThat(repertoire.isComplete()).isTrue();
        Point start = new Point(program, new double[model.size()]);
        Repair.run(start, 200, random, Deadline.none());
        double[] values = start.values;
        int largest = 0;
        for (int round = 0; round < 12; round++) {
            long seed = random.nextLong();
            double[] centre = values;
            for (int shot = 0, shots = 1; shot < shots; shot++) {
                SplittableRandom same = new SplittableRandom(seed);
                Moves moves = repertoire.around(centre, round == 0, same);
                assertThat(moves instanceof SegmentMoves).isEqualTo(kind.endsWith("ring") || kind.endsWith("path"));
                double before = model.objective(moves.values());
                Proposal proposal = moves.propose(QUBITS, round % moves.stages(), same);
                shots = 1 << proposal.size();
                largest = Math.max(largest, proposal.size());
                byte[] spins = SmallIsings.state(proposal.size(), shot);
                double[] generous = new double[proposal.size()];
                double energy = proposal.toIsing(generous).energy(spins);
                Arrays.fill(generous, 1e9);
                assertThat(proposal.maker().make(spins, generous)).isCloseTo(energy, within(1e-9));
                values = moves.values();
                assertThat(model.isFeasible(values)).isTrue();
                assertThat(model.objective(values) - before).isCloseTo(energy, within(1e-9));
            }
        }
        assertThat(largest).isGreaterThanOrEqualTo(QUBITS - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ring", "one-way path", "permutation", "packing", "bisection"})
    void answersThatComeLateKeepTheRowsAndTheAccount(String kind) {
        SplittableRandom random = new SplittableRandom(1);
        Model model = model(kind, random);
        Point start = new Point(Program.of(model), new double[model.size()]);
        Repair.run(start, 200, random, Deadline.none());
        Moves moves =
                Repertoire.of(start.program, Deadline.none()).orElseThrow().around(start.values, true, random);
        double objective = model.objective(moves.values());
        for (Proposal stale : Stream.generate(() -> moves.propose(QUBITS, 0, random))
                .limit(60)
                .toList()) {
            objective += stale.maker()
                    .make(
                            SmallIsings.state(stale.size(), random.nextInt()),
                            random.doubles(stale.size(), 0, 200).toArray());
            assertThat(model.isFeasible(moves.values())).isTrue();
            assertThat(model.objective(moves.values())).isCloseTo(objective, within(1e-9));
        }
    }

    @Test
    void fewQubitsBisectAGridWithNoPenaltyAndTheBackendEarnsTheCredit() {
        Enumerator backend = new Enumerator(false, 1);
        Result result = backend.solver().qubits(5).maxCalls(1500).build().solve(bisection(12));
        assertThat(result.objective()).isBetween(12.0, 16.0);
        assertThat(result.credit().get("enumerator"))
                .isGreaterThan(10 * result.credit().getOrDefault(Credit.SWEEP, 0.0));
        assertThat(backend.seen()).allMatch(sent -> sent.isIsing() && sent.size() <= 5);
    }
}
