package dev.splitq.internal.generate;

import dev.splitq.generate.Point;
import dev.splitq.model.Model;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The travelling salesman's problem on random cities, with distances rounded to whole numbers. Variable {@code
 * c * n + s} says that city c of n is stop s of the tour.
 */
public record Cities(List<Point> places) {
    private static final int SIDE = 100;

    /** The terms grow as the cube of the cities. */
    private static final int MOST_CITIES = 300;

    /** Returns cities at whole coordinates in a square of side 100. */
    public static Cities random(int count, long seed) {
        Arguments.inRange("the number of cities", count, 3, MOST_CITIES);
        Random random = Arguments.random(seed);
        return new Cities(IntStream.range(0, count)
                .mapToObj(city -> new Point(random.nextInt(SIDE + 1), random.nextInt(SIDE + 1)))
                .toList());
    }

    /** Returns the tour's length, under a row for each city and each stop. */
    public Model tour() {
        ChoiceMatrix matrix = length();
        matrix.oneSlotForEachItem();
        matrix.oneItemInEachSlot();
        return matrix.build();
    }

    /** Returns the same with penalties for rows. Their weight exceeds every distance, so the optimum is a tour. */
    public Model tourAsQubo() {
        double longest = places.stream()
                .flatMapToDouble(from -> places.stream().mapToDouble(to -> distance(from, to)))
                .max()
                .orElseThrow();
        ChoiceMatrix matrix = length();
        matrix.penaliseAllButPermutations(longest + 1);
        return matrix.build();
    }

    private ChoiceMatrix length() {
        int size = places.size();
        ChoiceMatrix matrix = new ChoiceMatrix("city", size, "stop", size);
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                for (int stop = 0; stop < size; stop++) {
                    matrix.pair(from, stop, to, (stop + 1) % size, distance(places.get(from), places.get(to)));
                }
            }
        }
        return matrix;
    }

    private static double distance(Point from, Point to) {
        return Math.rint(Math.hypot(from.x() - to.x(), from.y() - to.y()));
    }
}
