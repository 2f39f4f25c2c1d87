package dev.splitq.quantum.internal.backend;

import dev.splitq.quantum.internal.circuit.Angles;
import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.quantum.internal.circuit.GateCount;
import dev.splitq.quantum.internal.circuit.Problem;
import dev.splitq.quantum.internal.simulate.Register;
import dev.splitq.quantum.internal.simulate.Simulator;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/** Answers a subproblem with the distinct outcomes of measuring its circuit, and with nothing else. */
final class QaoaBackend implements Backend {
    private final Capabilities capabilities;
    private final Simulator simulator;
    private final Angles ramp;
    private final int shots;
    private final boolean warmStart;
    private final Noise noise;
    private final @Nullable AngleSearch search;
    private final @Nullable CircuitDump dump;
    private final Usage usage = new Usage();
    private final Deque<Register> idleRegisters = new ConcurrentLinkedDeque<>();

    QaoaBackend(BackendContext context, Capabilities capabilities, Simulator simulator) {
        this.capabilities = capabilities;
        this.simulator = simulator;
        this.ramp = Angles.ramp(context.option(QaoaOptions.LAYERS));
        this.shots = context.option(QaoaOptions.SHOTS);
        this.warmStart = context.option(QaoaOptions.WARM_START);
        this.noise = new Noise(context.option(QaoaOptions.DEPOLARISING), context.option(QaoaOptions.READOUT));
        this.search =
                context.option(QaoaOptions.ANGLES).equals("ramp") ? null : new AngleSearch(context, simulator, usage);
        this.dump = context.option(QaoaOptions.DUMP).isEmpty() ? null : new CircuitDump(context);
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public boolean accepts(Subproblem subproblem) {
        return Problem.supports(subproblem);
    }

    @Override
    public Samples sample(Subproblem subproblem) {
        Circuit circuit = new Circuit(Problem.of(subproblem), ramp);
        if (warmStart) {
            circuit = circuit.warmStarted(subproblem.currentValues()).withRamp();
        }
        Register idle = idleRegisters.pollFirst();
        Register register = idle == null ? new Register() : idle;
        Deadline deadline = subproblem.hints().deadline();
        if (search != null) {
            circuit = search.improve(circuit, register, deadline);
        }
        int[] outcomes = measure(circuit, register, deadline, subproblem.hints().seed());
        idleRegisters.addFirst(register);
        return subproblem.isIsing()
                ? Outcomes.toSpins(outcomes, subproblem.size())
                : Outcomes.toBinaries(outcomes, subproblem.size());
    }

    private int[] measure(Circuit circuit, Register register, Deadline deadline, long seed) {
        int layers = simulator.run(circuit, register, deadline);
        Circuit applied = circuit;
        if (layers < circuit.layers()) {
            applied = circuit.withAngles(circuit.angles().first(layers));
            usage.addTruncation();
        }
        GateCount count = GateCount.of(applied);
        usage.addCircuit(count);
        usage.addShots(shots);
        SplittableRandom random = new SplittableRandom(seed);
        int[] measured = register.measure(shots, random);
        noise.corrupt(measured, circuit.qubits(), count.twoQubitGates(), random);
        int[] outcomes = Outcomes.distinct(measured);
        if (dump != null) {
            dump.write(applied, outcomes, register);
        }
        return outcomes;
    }

    @Override
    public List<Metric> metrics() {
        return usage.metrics();
    }

    @Override
    public void close() {
        simulator.close();
        idleRegisters.clear();
    }
}
