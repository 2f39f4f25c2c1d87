package dev.splitq.generate;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntConsumer;

/** Finds the points within a fixed distance of a place, by looking in the nine cells around it. Linear in memory. */
final class PointGrid {
    private final List<Point> points;
    private final double reach;
    private final double left;
    private final double bottom;
    private final double cellSize;
    private final int side;
    private final int[] firstInCell;
    private final int[] nextInCell;

    PointGrid(List<Point> points, double reach) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        this.points = points;
        this.reach = reach;
        this.left = xs.getMin();
        this.bottom = ys.getMin();
        this.cellSize = Math.max(reach, extent / Math.sqrt(points.size()));
        this.side = (int) (extent / cellSize) + 1;
        this.firstInCell = new int[side * side];
        this.nextInCell = new int[points.size()];
        Arrays.fill(firstInCell, -1);
        for (int i = points.size() - 1; i >= 0; i--) {
            int cell =
                    cell(points.get(i).y() - bottom) * side + cell(points.get(i).x() - left);
            nextInCell[i] = firstInCell[cell];
            firstInCell[cell] = i;
        }
    }

    /** Gives the index of each point within reach of a place. */
    void forEachNear(Point place, IntConsumer action) {
        int row = cell(place.y() - bottom);
        int column = cell(place.x() - left);
        for (int r = Math.max(0, row - 1); r <= Math.min(side - 1, row + 1); r++) {
            for (int c = Math.max(0, column - 1); c <= Math.min(side - 1, column + 1); c++) {
                for (int i = firstInCell[r * side + c]; i >= 0; i = nextInCell[i]) {
                    double dx = points.get(i).x() - place.x();
                    double dy = points.get(i).y() - place.y();
                    if (dx * dx + dy * dy <= reach * reach) {
                        action.accept(i);
                    }
                }
            }
        }
    }

    private int cell(double offset) {
        return (int) Math.max(0, Math.min(side - 1, offset / cellSize));
    }
}
