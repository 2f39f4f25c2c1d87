package dev.splitq.quantum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.model.Couplings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Subproblem;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class QaoaCircuitTest {
    private final Subproblem pair = Subproblem.of(
            new Ising(new double[] {0, 0}, Couplings.builder().add(0, 1, 2).build(2), 0),
            new byte[] {1, 1},
            Hints.ofSeed(1));

    @Test
    void writesAnglesInTheUnitsOfTheSubproblem() {
        QaoaCircuit circuit = QaoaCircuit.of(pair, 3).withAngles(new double[] {0.125}, new double[] {0.25});
        assertThat(circuit.toOpenQasm()).isEqualTo("""
                OPENQASM 3.0;
                include "stdgates.inc";
                qubit[2] q;
                bit[2] c;
                h q[0];
                h q[1];
                cp(-1.0) q[0], q[1];
                p(0.5) q[0];
                p(0.5) q[1];
                rx(-0.5) q[0];
                rx(-0.5) q[1];
                c = measure q;
                """);
        assertThat(circuit.twoQubitGates()).isOne();
        assertThat(circuit.depth()).isEqualTo(4);
    }

    @Test
    void aLongChainRunsInTwoRoundsOfGates() {
        Couplings.Builder chain = Couplings.builder();
        for (int i = 1; i < 200; i++) {
            chain.add(i - 1, i, 1);
        }
        Ising ising = new Ising(new double[200], chain.build(200), 0);
        QaoaCircuit circuit = QaoaCircuit.of(Subproblem.of(ising, new byte[200], Hints.ofSeed(1)), 1);
        assertThat(circuit.twoQubitGates()).isEqualTo(199);
        assertThat(circuit.depth()).isEqualTo(5);
    }

    @Test
    void readsTheLastCharacterAsTheFirstVariable() {
        assertThat(QaoaCircuit.of(pair, 1).toSamples(List.of("01")).spins(0)).containsExactly(1, -1);
        assertThat(QaoaCircuit.of(binaries(model -> {}), 1)
                        .toSamples(List.of("001"))
                        .values(0))
                .containsExactly(1, 0, 0);
    }

    @Test
    void supportsOnlyDisjointCardinalityEqualities() {
        assertThat(supports(model ->
                        model.constraint("a").linear(0, -2).linear(1, -2).equalTo(-2)))
                .isTrue();
        List<Consumer<ModelBuilder>> others = List.of(
                model -> model.constraint("a").linear(0, 1).linear(1, 1).atMost(1),
                model -> model.constraint("a").linear(0, 1).linear(1, 2).equalTo(1),
                model -> model.constraint("a").linear(0, 2).linear(1, 2).equalTo(1),
                model -> model.constraint("a").linear(0, 1).linear(1, 1).equalTo(3),
                model -> model.constraint("a")
                        .linear(0, 1)
                        .soft(1, Penalty.LINEAR)
                        .equalTo(1),
                model -> model.constraint("a")
                        .linear(0, 1)
                        .equalTo(1)
                        .constraint("b")
                        .linear(0, 1)
                        .equalTo(1),
                model -> model.domain(0, VarType.BINARY, 1, 1),
                model -> model.integer("n", 0, 5));
        assertThat(others).noneMatch(QaoaCircuitTest::supports);
    }

    @Test
    void aWarmStartIsUsedOnlyIfItIsFeasible() {
        Model model = binaries(builder ->
                        builder.constraint("one").linear(0, 1).linear(1, 1).equalTo(1))
                .model();
        Subproblem feasible = Subproblem.of(model, new double[] {0, 1, 1}, Hints.ofSeed(1));
        Subproblem infeasible = Subproblem.of(model, new double[] {1, 1, 1}, Hints.ofSeed(1));
        assertThat(QaoaCircuit.warmStarted(feasible, 1).toOpenQasm()).contains("c;\nx q[1];\nx q[2];\np(");
        assertThat(QaoaCircuit.warmStarted(infeasible, 1).toOpenQasm())
                .isEqualTo(QaoaCircuit.of(infeasible, 1).toOpenQasm());
    }

    @Test
    void refusesBadInput() {
        QaoaCircuit circuit = QaoaCircuit.of(pair, 1);
        List<Runnable> mistakes = List.of(
                () -> QaoaCircuit.of(pair, 0),
                () -> QaoaCircuit.of(binaries(model -> model.real("r", 0, 1)), 1),
                () -> circuit.withAngles(new double[2], new double[1]),
                () -> circuit.withAngles(new double[] {Double.NaN}, new double[1]),
                () -> circuit.toSamples(List.of("011")),
                () -> circuit.toSamples(List.of("0x")));
        mistakes.forEach(mistake -> assertThatThrownBy(mistake::run).isInstanceOf(InvalidInputException.class));
    }

    @Test
    void registersNoBackend() {
        assertThat(ServiceLoader.load(BackendProvider.class)).isEmpty();
    }

    private static boolean supports(Consumer<ModelBuilder> change) {
        return QaoaCircuit.supports(binaries(change));
    }

    private static Subproblem binaries(Consumer<ModelBuilder> change) {
        ModelBuilder model = Model.builder().numbered(3, 0, VarType.BINARY);
        change.accept(model);
        return Subproblem.of(model.build(), new double[model.size()], Hints.ofSeed(1));
    }
}
