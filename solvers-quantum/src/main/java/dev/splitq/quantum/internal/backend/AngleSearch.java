package dev.splitq.quantum.internal.backend;

import dev.splitq.quantum.internal.circuit.Angles;
import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.quantum.internal.circuit.GateCount;
import dev.splitq.quantum.internal.simulate.Register;
import dev.splitq.quantum.internal.simulate.Simulator;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/**
 * Optimises a circuit's angles with Powell's derivative-free BOBYQA, from the better of the ramp and the angles of its
 * {@link Family}. Thread-safe, and the result depends on the circuit alone unless the deadline cuts the search short.
 */
final class AngleSearch {
    private static final double FIRST_STEP = 0.1;
    private static final double LAST_STEP = 1e-3;
    private static final int TRAINING_EVALUATIONS_PER_LAYER = 20;

    private final Simulator simulator;
    private final Usage usage;
    private final double share;
    private final int evaluations;
    private final boolean carryOver;
    private final Map<Family, Angles> carried = new ConcurrentHashMap<>();

    AngleSearch(BackendContext context, Simulator simulator, Usage usage) {
        this.simulator = simulator;
        this.usage = usage;
        this.share = context.option(QaoaOptions.ANGLES).equals("cvar") ? context.option(QaoaOptions.CVAR_ALPHA) : 1;
        this.evaluations = context.option(QaoaOptions.EVALUATIONS);
        this.carryOver = context.option(QaoaOptions.CARRY_OVER);
    }

    /** Returns the circuit with better angles, within half of the time left, so that it can still be run. */
    Circuit improve(Circuit circuit, Register register, Deadline deadline) {
        Duration reserve = deadline.remaining().dividedBy(2);
        Deadline halfway = () -> {
            Duration left = deadline.remaining().minus(reserve);
            return left.isNegative() ? Duration.ZERO : left;
        };
        Angles shared = carryOver ? shared(circuit, register, halfway) : circuit.angles();
        if (evaluations == 0 || halfway.expired()) {
            return circuit.withAngles(shared);
        }
        Trials trials = new Trials(List.of(circuit), evaluations, register, halfway);
        return circuit.withAngles(
                trials.minimiseFrom(carryOver ? List.of(shared, circuit.angles()) : List.of(circuit.angles())));
    }

    private Angles shared(Circuit circuit, Register register, Deadline deadline) {
        Angles ramp = circuit.angles();
        Angles trained = carried.computeIfAbsent(Family.of(circuit), family -> {
            int budget = TRAINING_EVALUATIONS_PER_LAYER * ramp.layers();
            Angles best = new Trials(family.members(ramp), budget, register, deadline).minimiseFrom(List.of(ramp));
            // Training that was cut short is not kept.
            return deadline.expired() ? null : best;
        });
        return trained == null ? ramp : trained;
    }

    /** The only way to stop the optimiser from outside. */
    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    /** One search, for the angles that are best for some circuits together. */
    private final class Trials {
        private final List<Circuit> circuits;
        private final List<Objective> objectives;
        private final Register register;
        private final Deadline deadline;
        private int left;
        private Angles best;
        private double lowest = Double.POSITIVE_INFINITY;

        Trials(List<Circuit> circuits, int budget, Register register, Deadline deadline) {
            this.circuits = circuits;
            this.objectives = circuits.stream()
                    .map(circuit -> new Objective(circuit.problem(), share))
                    .toList();
            this.register = register;
            this.deadline = deadline;
            this.left = budget;
            this.best = circuits.get(0).angles();
        }

        Angles minimiseFrom(List<Angles> starts) {
            int dimension = 2 * best.layers();
            try {
                starts.forEach(this::score);
                new BOBYQAOptimizer(2 * dimension + 1, FIRST_STEP, LAST_STEP)
                        .optimize(
                                MaxEval.unlimited(),
                                new ObjectiveFunction(point -> score(new Angles(point))),
                                GoalType.MINIMIZE,
                                new InitialGuess(best.toArray()),
                                SimpleBounds.unbounded(dimension));
                return best;
            } catch (Spent | MathIllegalStateException e) {
                // The budget or the time is used up, or the objective is too flat for another step.
                return best;
            }
        }

        private double score(Angles angles) {
            if (left-- == 0) {
                throw new Spent();
            }
            double sum = 0;
            for (int k = 0; k < circuits.size(); k++) {
                Circuit trial = circuits.get(k).withAngles(angles);
                if (deadline.expired() || simulator.run(trial, register, deadline) < trial.layers()) {
                    throw new Spent();
                }
                usage.addCircuit(GateCount.of(trial));
                sum += objectives.get(k).of(register);
            }
            if (sum < lowest) {
                lowest = sum;
                best = angles;
            }
            return sum;
        }
    }
}
