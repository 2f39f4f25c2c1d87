package dev.splitq.cli.internal.report;

import dev.splitq.Result;
import dev.splitq.cli.internal.geography.Site;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.model.Model;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Draws the chosen variables on a map: each site with its coverage or, if there are many, their density. */
public final class SiteMap {
    private static final int MOST_SITES = 3000;
    private static final int CELL = 8;

    private final List<Site> sites;
    private final Model model;
    private final double[] values;
    private final Canvas canvas;

    private SiteMap(List<Site> sites, Result result) {
        this.sites = sites;
        this.model = result.model();
        this.values = result.solution();
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Site site : sites) {
            xs.accept(site.x() - site.radius());
            xs.accept(site.x() + site.radius());
            ys.accept(site.y() - site.radius());
            ys.accept(site.y() + site.radius());
        }
        this.canvas = Canvas.fitting(xs, ys);
    }

    public static void card(List<Site> sites, Result result, ReportPage page) {
        SiteMap map = new SiteMap(sites, result);
        boolean few = sites.size() <= MOST_SITES;
        boolean covers = sites.stream().anyMatch(site -> site.radius() > 0);
        String key = few
                ? ", in colour" + (covers ? " with their coverage." : ".")
                : ". The stronger a cell's colour, the greater its share of them.";
        String note = sites.stream().filter(map::isChosen).count() + " of " + Text.count(sites.size(), "site")
                + " are chosen" + key;
        page.card("map", "Map", note, Canvas.frame("The chosen sites", few ? map.dots() : map.density()));
    }

    private boolean isChosen(Site site) {
        return values[site.variable()] > Model.TOLERANCE;
    }

    private Html dots() {
        Html ranges = new Html();
        Html dots = new Html();
        double size = 0.6 * Canvas.dotRadius(sites.size());
        for (Site site : sites) {
            double x = canvas.x(site.x());
            double y = canvas.y(site.y());
            boolean chosen = isChosen(site);
            if (chosen && site.radius() > 0) {
                ranges.add("<circle class='range' cx='{}' cy='{}' r='{}'/>", x, y, site.radius() * canvas.scale());
            }
            dots.add(
                    "<circle class='{} solid' cx='{}' cy='{}' r='{}'><title>{} = {}</title></circle>\n",
                    chosen ? "accent" : "idle",
                    x,
                    y,
                    chosen ? size : 0.7 * size,
                    Text.shortened(model.name(site.variable())),
                    Text.brief(values[site.variable()]));
        }
        return Html.of("<g class='accent'>{}</g>{}", ranges, dots);
    }

    private Html density() {
        int columns = Canvas.WIDTH / CELL + 1;
        int[] all = new int[columns * (Canvas.HEIGHT / CELL + 1)];
        int[] chosen = new int[all.length];
        for (Site site : sites) {
            int row = (int) (canvas.y(site.y()) / CELL);
            int cell = row * columns + (int) (canvas.x(site.x()) / CELL);
            all[cell]++;
            chosen[cell] += isChosen(site) ? 1 : 0;
        }
        Html cells = new Html();
        for (int cell = 0; cell < all.length; cell++) {
            if (all[cell] > 0) {
                cells.add(
                        "<rect x='{}' y='{}' width='{}' height='{}' opacity='{}%'/>",
                        cell % columns * CELL, cell / columns * CELL, CELL, CELL, 8 + 92L * chosen[cell] / all[cell]);
            }
        }
        return Html.of("<g class='accent solid' shape-rendering='crispEdges'>{}</g>", cells);
    }
}
