package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.InvalidInputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Biases on a chip's qubits and couplers, and their {@code qp} encoding. Mutable, and not thread-safe. */
public final class QubitProblem {
    private final WorkingGraph graph;

    /** By qubit number. As on the wire, NaN marks an unused qubit. */
    private final double[] linear;

    private final double[] quadratic;

    /** Starts with every qubit unused. */
    public QubitProblem(WorkingGraph graph) {
        this.graph = graph;
        linear = new double[graph.indexSpace()];
        Arrays.fill(linear, Double.NaN);
        quadratic = new double[graph.couplers().length];
    }

    /**
     * Reads a problem's {@code data}.
     *
     * @throws InvalidInputException if it does not fit the graph
     */
    public static QubitProblem decode(WorkingGraph graph, JsonNode data) {
        if (!data.path("format").asText().equals("qp")) {
            throw new InvalidInputException("the problem's format must be 'qp'");
        }
        double[] lin = Packed.doubles(data, "lin");
        double[] quad = Packed.doubles(data, "quad");
        if (lin.length != graph.qubits().length) {
            throw new InvalidInputException(
                    "'lin' has " + lin.length + " values for " + graph.qubits().length + " working qubits");
        }
        if (Arrays.stream(lin).anyMatch(Double::isInfinite)
                || !Arrays.stream(quad).allMatch(Double::isFinite)) {
            throw new InvalidInputException("a bias is not a finite number");
        }
        QubitProblem problem = new QubitProblem(graph);
        for (int k = 0; k < lin.length; k++) {
            problem.linear[graph.qubits()[k]] = lin[k];
        }
        int[] couplers = problem.activeCouplers();
        if (quad.length != couplers.length) {
            throw new InvalidInputException(
                    "'quad' has " + quad.length + " values for " + couplers.length + " couplers between active qubits");
        }
        for (int k = 0; k < quad.length; k++) {
            problem.quadratic[couplers[k]] = quad[k];
        }
        return problem;
    }

    /** Returns the problem's {@code data}. */
    public ObjectNode encode() {
        double[] lin = Arrays.stream(graph.qubits()).mapToDouble(this::linear).toArray();
        double[] quad =
                Arrays.stream(activeCouplers()).mapToDouble(this::quadratic).toArray();
        return Json.object().put("format", "qp").put("lin", Packed.of(lin)).put("quad", Packed.of(quad));
    }

    public WorkingGraph graph() {
        return graph;
    }

    public double linear(int qubit) {
        return linear[qubit];
    }

    /** Sets a qubit's bias, which makes it active. */
    public void setLinear(int qubit, double bias) {
        linear[qubit] = bias;
    }

    /** Returns a coupler's bias, by its place in the graph's list. */
    public double quadratic(int coupler) {
        return quadratic[coupler];
    }

    public void setQuadratic(int coupler, double bias) {
        quadratic[coupler] = bias;
    }

    /** Returns the qubits in use, in ascending order. */
    public int[] activeQubits() {
        return IntStream.range(0, linear.length).filter(this::isActive).toArray();
    }

    /** Returns the places of the couplers between active qubits. */
    public int[] activeCouplers() {
        int[][] ends = graph.couplers();
        return IntStream.range(0, ends.length)
                .filter(coupler -> isActive(ends[coupler][0]) && isActive(ends[coupler][1]))
                .toArray();
    }

    /** Divides the biases of some qubits, and of the couplers among them. Others must not be coupled to them. */
    public void divide(int[] qubits, double divisor) {
        for (int qubit : qubits) {
            linear[qubit] /= divisor;
            int[] neighbours = graph.neighbours(qubit);
            for (int k = 0; k < neighbours.length; k++) {
                if (neighbours[k] > qubit) {
                    quadratic[graph.couplersAt(qubit)[k]] /= divisor;
                }
            }
        }
    }

    private boolean isActive(int qubit) {
        return !Double.isNaN(linear[qubit]);
    }
}
