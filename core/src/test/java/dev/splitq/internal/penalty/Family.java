package dev.splitq.internal.penalty;

import static dev.splitq.internal.penalty.Folding.range;

import dev.splitq.internal.penalty.Folding.Slack;
import java.util.Map;
import java.util.stream.IntStream;

/** Textbook models, each with the rows that it was made from. */
enum Family {
    KNAPSACK("1 inequality"),
    UNARY_SLACK("1 inequality"),
    ONE_HOT_SLACK("1 inequality"),
    DEMAND("1 inequality"),
    DENSE_CAPACITIES("3 inequality"),
    WEIGHTED_EQUALITY("1 equality"),
    OVERLAPPING_EQUALITIES("2 equality"),
    COUNT_AND_BUDGET("1 cardinality, 1 equality"),
    BISECTION("1 cardinality"),
    ROSTER("16 cardinality"),
    TOUR("16 one-hot"),
    ASSIGNMENT_WITH_TWO_WEIGHTS("16 one-hot"),
    RECTANGULAR_ASSIGNMENT("5 one-hot, 8 conflict"),
    GENERALISED_ASSIGNMENT("12 one-hot, 3 inequality"),
    COLOURING("20 one-hot"),
    SUDOKU("64 one-hot"),
    INDEPENDENT_SET("60 conflict");

    final String rows;

    Family(String rows) {
        this.rows = rows;
    }

    Folding fold() {
        int[] all = range(0, 30, 1);
        Folding plain = new Folding(all.length, name().length());
        return switch (this) {
            case KNAPSACK -> plain.randomCosts(-60, -10, 0.5, 9).atMost(plain.sum(all, 1, 20), 90, 150, Slack.BOUNDED);
            case UNARY_SLACK -> plain.randomCosts(-60, -10, 0, 0).atMost(plain.sum(all, 1, 4), 14, 70, Slack.UNARY);
            case ONE_HOT_SLACK -> plain.randomCosts(-60, -10, 0, 0).atMost(plain.sum(all, 1, 4), 14, 70, Slack.ONE_HOT);
            case DEMAND -> plain.randomCosts(10, 60, 0, 0).atMost(plain.sum(all, -9, -1), -40, 70, Slack.BOUNDED);
            case DENSE_CAPACITIES -> {
                IntStream.of(70, 90, 130)
                        .forEach(weight -> plain.atMost(plain.sum(all, 1, 9), 50, weight, Slack.BOUNDED));
                yield plain.randomCosts(-60, -10, 0, 0);
            }
            case WEIGHTED_EQUALITY -> plain.randomCosts(-20, 20, 0.3, 5).equal(plain.sum(all, -9, 9), 7, 150);
            case OVERLAPPING_EQUALITIES ->
                plain.randomCosts(-20, 20, 0, 0)
                        .equal(plain.sum(range(0, 20, 1), 1, 9), 45, 50)
                        .equal(plain.sum(range(10, 20, 1), 1, 9), 40, 70);
            case COUNT_AND_BUDGET ->
                plain.randomCosts(-20, 20, 0.3, 5).count(all, 10, 150).equal(plain.sum(all, 1, 9), 50, 170);
            case BISECTION -> {
                circulant(30, (u, v) -> plain.cost(u, u, 1).cost(v, v, 1).cost(u, v, -2));
                yield plain.count(all, 15, 9);
            }
            case ROSTER -> grid(new Folding(60, 1).randomCosts(1, 30, 0, 0), 6, 10, 5, 3, 100, 100);
            case TOUR -> tour();
            case ASSIGNMENT_WITH_TWO_WEIGHTS -> grid(new Folding(64, 1).randomCosts(1, 99, 0, 0), 8, 8, 1, 1, 100, 330);
            case RECTANGULAR_ASSIGNMENT -> rectangularAssignment();
            case GENERALISED_ASSIGNMENT -> {
                Folding jobs = grid(new Folding(36, 1).randomCosts(1, 30, 0, 0), 12, 3, 1, 0, 40, 0);
                IntStream.range(0, 3).forEach(k -> jobs.atMost(jobs.sum(range(k, 12, 3), 1, 9), 25, 40, Slack.BOUNDED));
                yield jobs;
            }
            case COLOURING -> {
                Folding nodes = grid(new Folding(60, 1), 20, 3, 1, 0, 1, 0);
                circulant(20, (u, v) -> IntStream.range(0, 3).forEach(k -> nodes.cost(3 * u + k, 3 * v + k, 1)));
                yield nodes;
            }
            case SUDOKU -> sudoku();
            case INDEPENDENT_SET -> {
                circulant(30, (u, v) -> plain.conflict(u, v, 2));
                yield plain.randomCosts(-1, -1, 0, 0);
            }
        };
    }

    private interface Edges {
        void add(int first, int second);
    }

    private static void circulant(int nodes, Edges edges) {
        for (int node = 0; node < nodes; node++) {
            edges.add(node, (node + 1) % nodes);
            edges.add(node, (node + 7) % nodes);
        }
    }

    private static Folding grid(
            Folding folding, int height, int width, int perLine, int perColumn, int lineWeight, int columnWeight) {
        IntStream.range(0, height).forEach(i -> folding.count(range(i * width, width, 1), perLine, lineWeight));
        IntStream.range(0, width).forEach(k -> folding.count(range(k, height, width), perColumn, columnWeight));
        return folding;
    }

    /** The weight is below the longest distance. */
    private static Folding tour() {
        Folding cities = new Folding(64, 1);
        for (int from = 0; from < 8; from++) {
            for (int to = 0; to < from; to++) {
                int distance = cities.draw(10, 99);
                for (int time = 0; time < 8; time++) {
                    cities.cost(8 * from + time, 8 * to + (time + 1) % 8, distance);
                    cities.cost(8 * to + time, 8 * from + (time + 1) % 8, distance);
                }
            }
        }
        return grid(cities, 8, 8, 1, 1, 55, 55);
    }

    private static Folding rectangularAssignment() {
        Folding items = grid(new Folding(40, 1).randomCosts(1, 99, 0, 0), 5, 8, 1, 0, 200, 0);
        for (int bit = 0; bit < 40; bit++) {
            for (int other = bit + 8; other < 40; other += 8) {
                items.conflict(bit, other, 200);
            }
        }
        return items;
    }

    private static Folding sudoku() {
        Folding cells = new Folding(64, 1).randomCosts(1, 9, 0, 0);
        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < 4; b++) {
                int corner = 32 * (a / 2) + 8 * (a % 2) + b;
                cells.count(range(16 * a + 4 * b, 4, 1), 1, 50)
                        .count(range(16 * a + b, 4, 4), 1, 50)
                        .count(range(4 * a + b, 4, 16), 1, 50)
                        .equal(Map.of(corner, 1, corner + 4, 1, corner + 16, 1, corner + 20, 1), 1, 50);
            }
        }
        return cells;
    }
}
