package dev.splitq.quantum.internal.simulate;

import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.quantum.internal.circuit.Group;
import dev.splitq.quantum.internal.circuit.Move;
import java.util.Arrays;
import java.util.List;

/** Runs a constrained circuit, with one pass for each term of its mixer. Infeasible amplitudes stay exactly zero. */
final class XyEvolution implements Evolution {
    private final Circuit circuit;
    private final Register register;
    private final Team team;

    private interface Range {
        void process(int from, int to);
    }

    XyEvolution(Circuit circuit, Register register, Team team) {
        this.circuit = circuit;
        this.register = register;
        this.team = team;
    }

    @Override
    public void start() {
        Arrays.fill(register.re, 0, register.states(), 0);
        Arrays.fill(register.im, 0, register.states(), 0);
        if (circuit.isWarm()) {
            int state = 0;
            for (int qubit = 0; qubit < circuit.qubits(); qubit++) {
                state |= circuit.startsAtOne(qubit) ? 1 << qubit : 0;
            }
            register.re[state] = 1;
        } else {
            superposeFeasibleStates();
        }
        Diagonal.fill(circuit.problem(), 1, new double[circuit.qubits()], register.cost, register.kernels);
    }

    private void superposeFeasibleStates() {
        List<Group> groups = circuit.problem().groups();
        int[] masks = new int[groups.size()];
        int[] ones = new int[groups.size()];
        for (int g = 0; g < masks.length; g++) {
            ones[g] = groups.get(g).ones();
            for (int member = 0; member < groups.get(g).size(); member++) {
                masks[g] |= 1 << groups.get(g).qubit(member);
            }
        }
        float[] re = register.re;
        int feasible = 0;
        for (int state = 0; state < register.states(); state++) {
            int excess = 0;
            for (int g = 0; g < masks.length; g++) {
                excess |= Integer.bitCount(state & masks[g]) ^ ones[g];
            }
            int kept = (excess - 1) >>> 31;
            re[state] = kept;
            feasible += kept;
        }
        register.kernels.affine(re, 0, re, 0, register.states(), (float) (1 / Math.sqrt(feasible)), 0);
    }

    @Override
    public void layer(int layer) {
        Kernels kernels = register.kernels;
        float turns = Evolution.turns(circuit.angles().gamma(layer));
        float cos = (float) Math.cos(circuit.angles().beta(layer));
        float sin = (float) Math.sin(circuit.angles().beta(layer));
        pass((from, to) -> kernels.phase(register.re, register.im, register.cost, from, to, turns, 1, 0));
        for (Move move : circuit.problem().moves()) {
            int mask = (1 << move.first()) | (1 << move.second());
            pass((from, to) -> kernels.exchange(register.re, register.im, mask, from, to, cos, sin));
        }
    }

    private void pass(Range range) {
        if (circuit.qubits() < PARALLEL_QUBITS) {
            range.process(0, register.states());
        } else {
            int slice = register.states() / SLICES;
            team.forEach(SLICES, part -> range.process(part * slice, (part + 1) * slice));
        }
    }
}
