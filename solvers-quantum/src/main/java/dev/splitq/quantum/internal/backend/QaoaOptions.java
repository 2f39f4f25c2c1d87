package dev.splitq.quantum.internal.backend;

import dev.splitq.spi.Option;
import java.util.List;

/** What {@code -O} may set for the backend {@code qaoa}. */
final class QaoaOptions {
    static final Option<String> SIMULATOR = Option.ofChoice(
            "simulator", List.of("fast", "strange"), "splitq's own state vector, or Strange gate by gate");
    static final Option<Integer> LAYERS = Option.ofInt("layers", 6, 1, 1000, "phase and mixer layers in a circuit");
    static final Option<Integer> SHOTS = Option.ofInt("shots", 32, 1, 1_000_000, "measurements for each subproblem");
    static final Option<String> ANGLES = Option.ofChoice(
            "angles",
            List.of("ramp", "expectation", "cvar"),
            "a linear ramp, which costs one circuit, or the objective to optimise the angles for");
    static final Option<Integer> EVALUATIONS = Option.ofInt(
            "evaluations", 60, 0, 100_000, "circuits spent on refining a subproblem's angles, unless angles=ramp");
    static final Option<Double> CVAR_ALPHA =
            Option.ofDouble("cvar-alpha", 0.1, 1e-6, 1, "the best share of outcomes that angles=cvar averages");
    static final Option<Boolean> CARRY_OVER = Option.ofBoolean(
            "carry-over", true, "share optimised angles among similar subproblems, unless angles=ramp");
    static final Option<Boolean> WARM_START =
            Option.ofBoolean("warm-start", false, "start each circuit from the current values");
    static final Option<Double> DEPOLARISING =
            Option.ofDouble("depolarising", 0, 0, 1, "the chance that a two-qubit gate randomises the register");
    static final Option<Double> READOUT =
            Option.ofDouble("readout", 0, 0, 0.5, "the chance that a qubit is read wrongly");
    static final Option<String> DUMP = Option.ofText("dump", "", "a directory to write the circuits to, as OpenQASM 3");
    static final Option<Integer> DUMP_LIMIT =
            Option.ofInt("dump-limit", 1000, 1, Integer.MAX_VALUE, "the most circuits to write");

    static final List<Option<?>> ALL = List.of(
            SIMULATOR,
            LAYERS,
            SHOTS,
            ANGLES,
            EVALUATIONS,
            CVAR_ALPHA,
            CARRY_OVER,
            WARM_START,
            DEPOLARISING,
            READOUT,
            DUMP,
            DUMP_LIMIT);

    private QaoaOptions() {}
}
