package dev.splitq.internal.generate;

import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Random models that give each item one of several slots. */
public final class Assignments {
    /** The terms grow as the fourth power of the units. */
    private static final int MOST_UNITS = 80;

    private static final double SHARE_WITH_FLOW = 0.4;
    private static final int GREATEST_FLOW = 9;
    private static final int MOST_NODES = 1_000_000;
    private static final int MOST_COLOURS = 100;

    private Assignments() {}

    /**
     * Returns Koopmans and Beckmann's quadratic assignment: put each unit on its own site, for the least sum of flows
     * times distances. The sites fill a square grid row by row, and distances run along its lines.
     */
    public static Model quadratic(int units, long seed) {
        Arguments.inRange("the number of units", units, 2, MOST_UNITS);
        Random random = Arguments.random(seed);
        int width = (int) Math.ceil(Math.sqrt(units));
        ChoiceMatrix matrix = new ChoiceMatrix("unit", units, "site", units);
        for (int unit = 0; unit < units; unit++) {
            for (int other = 0; other < unit; other++) {
                int flow = random.nextDouble() < SHARE_WITH_FLOW ? 1 + random.nextInt(GREATEST_FLOW) : 0;
                for (int here = 0; here < units; here++) {
                    for (int there = 0; there < units; there++) {
                        int distance = Math.abs(here / width - there / width) + Math.abs(here % width - there % width);
                        matrix.pair(unit, here, other, there, flow * distance);
                    }
                }
            }
        }
        matrix.oneSlotForEachItem();
        matrix.oneItemInEachSlot();
        return matrix.build();
    }

    /**
     * Returns a colouring that counts the edges whose ends have one colour. Edges join only nodes that differ in a hidden
     * colouring, so the optimum is 0.
     */
    public static Model colouring(int nodes, int edges, int colours, long seed) {
        Arguments.inRange("the number of nodes", nodes, 2, MOST_NODES);
        Arguments.inRange("the number of colours", colours, 2, Math.min(nodes, MOST_COLOURS));
        Arguments.inRange("the number of edges", edges, 0, pairsThatDiffer(nodes, colours));
        Random random = Arguments.random(seed);
        List<Integer> hidden = new ArrayList<>(
                IntStream.range(0, nodes).mapToObj(node -> node % colours).toList());
        Collections.shuffle(hidden, random);
        ChoiceMatrix matrix = new ChoiceMatrix("node", nodes, "colour", colours);
        Set<Long> joined = new HashSet<>();
        while (joined.size() < edges) {
            int node = random.nextInt(nodes);
            int other = random.nextInt(nodes);
            if (hidden.get(node) < hidden.get(other) && joined.add((long) node * nodes + other)) {
                for (int colour = 0; colour < colours; colour++) {
                    matrix.pair(node, colour, other, colour, 1);
                }
            }
        }
        matrix.oneSlotForEachItem();
        return matrix.build();
    }

    /** Returns the most edges that a graph can have and still be coloured (Turán's number). */
    public static long pairsThatDiffer(int nodes, int colours) {
        long small = nodes / Math.max(1, colours);
        long large = nodes % Math.max(1, colours);
        return ((long) nodes * nodes - large * (small + 1) * (small + 1) - (colours - large) * small * small) / 2;
    }
}
