package dev.splitq.annealer.internal.backend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.embed.Packer.Placement;
import dev.splitq.annealer.internal.sapi.Json;
import dev.splitq.annealer.internal.sapi.Qpu;
import dev.splitq.annealer.internal.sapi.QubitProblem;
import dev.splitq.annealer.internal.sapi.Reads;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;

/** One problem for the QPU: the subproblems that share the chip, under one draw of gauges. */
final class ChipLoad {
    private final Qpu qpu;
    private final Tuning tuning;
    private final List<Placement> placements;
    private final List<EmbeddedIsing> parts = new ArrayList<>();
    private final int reads;
    private final int seed;

    ChipLoad(
            Qpu qpu,
            Tuning tuning,
            List<Subproblem> subproblems,
            List<Placement> placements,
            int reads,
            SplittableRandom random) {
        this.qpu = qpu;
        this.tuning = tuning;
        this.placements = placements;
        this.reads = reads;
        seed = random.nextInt(Integer.MAX_VALUE);
        for (Placement placement : placements) {
            byte[] gauge = new byte[placement.chains().length];
            for (int variable = 0; variable < gauge.length; variable++) {
                gauge[variable] = (byte) (tuning.spinReversals() > 0 && random.nextBoolean() ? -1 : 1);
            }
            parts.add(new EmbeddedIsing(subproblems.get(placement.problem()).ising(), placement.chains(), gauge));
        }
    }

    /** Returns the QPU access time by the solver's own model, in microseconds. */
    double estimate() {
        return qpu.timing().access(reads, tuning.annealingTime());
    }

    /** Returns the problem as the Solver API takes it. */
    ObjectNode problem() {
        QubitProblem biases = new QubitProblem(qpu.graph());
        parts.forEach(part -> part.program(biases, qpu, tuning.chainStrength()));
        ObjectNode problem = Json.object().put("type", "ising");
        problem.set("solver", qpu.identity());
        problem.set("data", biases.encode());
        // auto_scale stays on: it changes nothing but the last digit, where a limit might otherwise refuse the problem.
        ObjectNode parameters =
                problem.putObject("params").put("num_reads", reads).put("annealing_time", tuning.annealingTime());
        if (qpu.hasParameter("x_seed")) {
            parameters.put("x_seed", seed);
        }
        return problem;
    }

    /**
     * Gives each sample in an answer to the consumer, with the index of its subproblem.
     *
     * @throws InvalidInputException if the answer is malformed
     */
    void unpack(JsonNode answer, Meter meter, ObjIntConsumer<byte[]> consumer) {
        Reads decoded = Reads.decode(answer);
        int[] columns = columns(decoded);
        BitSet broken = new BitSet();
        for (int k = 0; k < parts.size(); k++) {
            EmbeddedIsing part = parts.get(k);
            long shots = 0;
            long breaks = 0;
            for (Reads.Row row : decoded.rows()) {
                byte[] spins = part.vote(row.spins(), columns, broken);
                if (tuning.mendByEnergy()) {
                    part.mend(spins, broken);
                }
                shots += row.occurrences();
                breaks += (long) row.occurrences() * broken.cardinality();
                consumer.accept(spins, placements.get(k).problem());
            }
            meter.read(shots, placements.get(k).chains().length, part.qubits().length, breaks);
        }
    }

    private int[] columns(Reads decoded) {
        int[] columns = new int[qpu.graph().indexSpace()];
        Arrays.fill(columns, -1);
        for (int column = 0; column < decoded.qubits().length; column++) {
            if (qpu.graph().works(decoded.qubits()[column])) {
                columns[decoded.qubits()[column]] = column;
            }
        }
        boolean complete = parts.stream()
                .flatMapToInt(part -> Arrays.stream(part.qubits()))
                .allMatch(q -> columns[q] >= 0);
        if (!complete || decoded.rows().isEmpty()) {
            throw new InvalidInputException("the answer has no reads, or lacks some of the problem's qubits");
        }
        return columns;
    }
}
