package dev.splitq.cli.internal.report;

import dev.splitq.cli.internal.geography.Site;
import java.util.List;

/** Draws a line through the stops of a tour. */
final class TourMap {
    private static final int MOST_LABELS = 40;
    private static final double LABEL_GAP = 9;

    private TourMap() {}

    static Html draw(List<Site> route, List<String> names, boolean closed) {
        Canvas canvas = Canvas.fitting(
                route.stream().mapToDouble(Site::x).summaryStatistics(),
                route.stream().mapToDouble(Site::y).summaryStatistics());
        Html line = new Html();
        Html stops = new Html();
        for (int k = 0; k < route.size(); k++) {
            double x = canvas.x(route.get(k).x());
            double y = canvas.y(route.get(k).y());
            line.add(k == 0 ? "M{} {}" : "L{} {}", x, y);
            stops.add(
                    "<circle class='{} solid' cx='{}' cy='{}' r='{}'><title>{}</title></circle>\n",
                    k == 0 ? "warm" : "accent",
                    x,
                    y,
                    0.7 * Canvas.dotRadius(route.size()),
                    names.get(k));
            if (route.size() <= MOST_LABELS) {
                // A label points inwards, so that the frame does not cut it.
                boolean onTheLeft = x < Canvas.WIDTH / 2.0;
                stops.add(
                        "<text class='label' x='{}' y='{}' text-anchor='{}'>{}</text>",
                        onTheLeft ? x + LABEL_GAP : x - LABEL_GAP,
                        y + 4,
                        onTheLeft ? "start" : "end",
                        names.get(k));
            }
        }
        return Canvas.frame(
                "The tour", Html.of("<path class='accent line' d='{}{}'/>{}", line, closed ? "Z" : "", stops));
    }
}
