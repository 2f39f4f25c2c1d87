package dev.splitq.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Turns {@link Logic} into big-M rows. A variable that may have to be 0 gets an auxiliary binary z, with {@code lower z
 * <= x <= upper z}. Each M is the tightest that the bounds give. Time is linear in the terms.
 */
final class Reformulation {
    private final Variables variables;
    private final List<Constraint> rows;
    private final ImpliedBounds bounds;
    /** The binary that is 1 unless a variable is 0. */
    private final Map<Integer, Integer> switches = new HashMap<>();

    private Reformulation(Variables variables, List<Constraint> rows) {
        this.variables = variables;
        this.rows = rows;
        bounds = new ImpliedBounds(variables, rows);
    }

    /**
     * Appends the auxiliary variables and the rows.
     *
     * @throws InvalidInputException if a variable lacks a bound that an M needs
     */
    static void apply(Logic logic, Variables variables, List<Constraint> rows) {
        record Gap(int variable, double lower, double upper) {}
        List<Gap> gaps = logic.semiContinuous.stream()
                .filter(i -> variables.lower(i) > 0 || variables.upper(i) < 0)
                .mapToObj(i -> new Gap(i, variables.lower(i), variables.upper(i)))
                .toList();
        for (Gap gap : gaps) {
            variables.setDomain(
                    gap.variable(), variables.type(gap.variable()), Math.min(0, gap.lower()), Math.max(0, gap.upper()));
        }
        Reformulation reformulation = new Reformulation(variables, rows);
        gaps.forEach(gap -> reformulation.semiContinuous(gap.variable(), gap.lower(), gap.upper()));
        logic.sets.forEach(reformulation::sos1);
        logic.indicators.forEach(reformulation::indicator);
    }

    private void semiContinuous(int variable, double lower, double upper) {
        String name = variables.name(variable);
        int on = switchOf(variable, name + "_semicontinuous", "the semi-continuous variable '" + name + "'");
        if (on != variable) {
            link(name + "_semicontinuous", variable, on, lower > 0 ? lower : upper, lower < 0);
        }
    }

    private void sos1(Logic.Sos1 set) {
        int[] on = set.members().stream()
                .mapToInt(Variable::index)
                .distinct()
                .map(i -> switchOf(i, set.name() + "_" + variables.name(i), "the SOS1 set '" + set.name() + "'"))
                .sorted()
                .toArray();
        double[] ones = new double[on.length];
        Arrays.fill(ones, 1);
        rows.add(hard(set.name(), on, ones, 1, true));
    }

    private int switchOf(int variable, String rowName, String user) {
        if (variables.type(variable) == VarType.BINARY) {
            return variable;
        }
        return switches.computeIfAbsent(variable, first -> {
            double lower = finiteBound(variable, false, user);
            double upper = finiteBound(variable, true, user);
            int on = variables.addAuxiliary(variable);
            if (variables.upper(variable) > 0) {
                link(rowName + "_upper", variable, on, upper, true);
            }
            if (variables.lower(variable) < 0) {
                link(rowName + "_lower", variable, on, lower, false);
            }
            return on;
        });
    }

    /** Adds {@code variable <= limit * on}, or the same with at least. */
    private void link(String name, int variable, int on, double limit, boolean atMost) {
        rows.add(
                limit == 0
                        ? hard(name, new int[] {variable}, new double[] {1}, 0, atMost)
                        : hard(name, new int[] {variable, on}, new double[] {1, -limit}, 0, atMost));
    }

    private void indicator(Logic.Indicator indicator) {
        Constraint row = indicator.row();
        if (variables.type(indicator.binary()) != VarType.BINARY) {
            throw new InvalidInputException("the indicator constraint '" + row.name() + "' depends on '"
                    + variables.name(indicator.binary()) + "', which is not binary");
        }
        if (row.isQuadratic() || !row.isHard()) {
            throw new InvalidInputException("the indicator constraint '" + row.name()
                    + "' is quadratic or soft, and only a hard linear one can be reformulated");
        }
        if (row.upper() < Double.POSITIVE_INFINITY) {
            indicatorSide(indicator, row.upper(), true);
        }
        if (row.lower() > Double.NEGATIVE_INFINITY) {
            indicatorSide(indicator, row.lower(), false);
        }
    }

    /** While the binary has its other value, the side gives way as far as the left-hand side can reach. */
    private void indicatorSide(Logic.Indicator indicator, double side, boolean atMost) {
        Constraint row = indicator.row();
        Map<Integer, Double> terms = new TreeMap<>();
        double reach = 0;
        for (int k = 0; k < row.size(); k++) {
            boolean upper = (row.coefficient(k) > 0) == atMost;
            reach += row.coefficient(k)
                    * finiteBound(row.variable(k), upper, "the indicator constraint '" + row.name() + "'");
            terms.put(row.variable(k), row.coefficient(k));
        }
        double relaxed = atMost ? Math.max(side, reach) : Math.min(side, reach);
        terms.merge(indicator.binary(), indicator.value() ? relaxed - side : side - relaxed, Double::sum);
        terms.values().removeIf(coefficient -> coefficient == 0);
        rows.add(hard(
                row.name(),
                terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
                terms.values().stream().mapToDouble(Double::doubleValue).toArray(),
                indicator.value() ? relaxed : side,
                atMost));
    }

    private double finiteBound(int variable, boolean upper, String user) {
        double bound = upper ? bounds.upper(variable) : bounds.lower(variable);
        if (Double.isInfinite(bound)) {
            throw new InvalidInputException(user + " cannot be reformulated, because '" + variables.name(variable)
                    + "' has no " + (upper ? "upper" : "lower") + " bound and the constraints imply none; give it one");
        }
        return bound;
    }

    private static Constraint hard(String name, int[] members, double[] coefficients, double side, boolean atMost) {
        double lower = atMost ? Double.NEGATIVE_INFINITY : side;
        double upper = atMost ? side : Double.POSITIVE_INFINITY;
        return new Constraint(name, members, coefficients, Products.NONE, lower, upper, Penalty.HARD, 0);
    }
}
