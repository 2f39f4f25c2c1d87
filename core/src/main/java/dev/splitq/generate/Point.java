package dev.splitq.generate;

import dev.splitq.model.InvalidInputException;

/** A place in the plane. */
public record Point(double x, double y) {
    public Point {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new InvalidInputException("a point cannot lie at (" + x + ", " + y + ")");
        }
    }
}
