package dev.splitq.annealer.internal.backend;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.embed.Chains;
import dev.splitq.annealer.internal.embed.Packer;
import dev.splitq.annealer.internal.embed.Placement;
import dev.splitq.annealer.internal.sapi.Json;
import dev.splitq.annealer.internal.sapi.Qpu;
import dev.splitq.annealer.internal.sapi.QubitProblem;
import dev.splitq.model.Couplings;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One problem for the QPU: the subproblems that share the chip, under one draw of gauges.
 *
 * @param members the places in their batch of the subproblems, in the order of the receipt
 * @param problem as the Solver API takes it
 */
record ChipLoad(List<Integer> members, ObjectNode problem, Receipt receipt) {
    /** Lays a batch out, and splits each chip's reads over the gauges and as the solver's limits require. */
    static List<ChipLoad> of(List<Subproblem> batch, Chip chip, Tuning tuning, int attempt, Deadline deadline) {
        int reads = tuning.reads(chip.qpu());
        int shares = tuning.problemsPerChip(chip.qpu());
        List<Couplings> graphs =
                batch.stream().map(each -> each.ising().couplings()).toList();
        List<ChipLoad> loads = new ArrayList<>();
        // Copies take time to place, and pay only where more than the best read is used.
        boolean bestOnly = batch.stream().allMatch(each -> each.hints().samples() == 1) && tuning.copiesOnDemand();
        Packer packer = chip.packer();
        for (List<Placement> placements :
                bestOnly ? packer.packOnce(graphs, deadline) : packer.pack(graphs, deadline)) {
            SplittableRandom random = new SplittableRandom(
                    batch.get(placements.get(0).problem()).hints().seed() + attempt);
            for (int share = 0; share < shares; share++) {
                loads.add(program(batch, placements, chip, tuning, (reads + share) / shares, random));
            }
        }
        return loads;
    }

    private static ChipLoad program(
            List<Subproblem> batch,
            List<Placement> placements,
            Chip chip,
            Tuning tuning,
            int reads,
            SplittableRandom random) {
        Qpu qpu = chip.qpu();
        List<Integer> members =
                placements.stream().map(Placement::problem).distinct().toList();
        List<Readout> readouts = new ArrayList<>();
        QubitProblem biases = new QubitProblem(qpu.graph());
        for (Placement placement : placements) {
            Subproblem subproblem = batch.get(placement.problem());
            byte[] gauge = subproblem.currentSpins();
            for (int variable : Chains.placed(placement.chains())) {
                gauge[variable] = (byte) (tuning.spinReversals() > 0 && random.nextBoolean() ? -1 : 1);
            }
            Readout readout = new Readout(members.indexOf(placement.problem()), placement.chains(), gauge);
            new EmbeddedIsing(subproblem.ising(), readout, qpu, tuning.chainStrength()).program(biases);
            readouts.add(readout);
        }
        ObjectNode problem = Json.object().put("type", "ising");
        problem.set("solver", qpu.identity());
        problem.set("data", biases.encode());
        // auto_scale stays on: it changes nothing but the last digit, where a limit might otherwise refuse the problem.
        ObjectNode parameters =
                problem.putObject("params").put("num_reads", reads).put("annealing_time", tuning.annealingTime());
        if (qpu.hasParameter("x_seed")) {
            parameters.put("x_seed", random.nextInt(Integer.MAX_VALUE));
        }
        double estimate = qpu.timing().access(reads, tuning.annealingTime());
        return new ChipLoad(members, problem, new Receipt(chip.service(), estimate, readouts));
    }

    /** Returns whether some variables found no room, and are held at their current values. */
    boolean holdsVariables() {
        return receipt.readouts().stream().anyMatch(each -> Chains.placed(each.chains()).length < each.chains().length);
    }
}
