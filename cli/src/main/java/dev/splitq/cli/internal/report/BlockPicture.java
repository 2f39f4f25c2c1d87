package dev.splitq.cli.internal.report;

import dev.splitq.Plan;
import dev.splitq.cli.internal.geography.Site;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Draws a model's coupling graph with a colour for each block. Of a large model it draws one neighbourhood. */
public final class BlockPicture {
    private static final int MOST_NODES = 800;
    private static final int MOST_EDGES = 3000;
    private static final double GOLDEN_ANGLE = 137.508;

    private final Model model;
    private final Plan plan;
    private final List<Integer> variables = new ArrayList<>();
    private final Map<Integer, Integer> nodeOf = new HashMap<>();

    private BlockPicture(Model model, Plan plan) {
        this.model = model;
        this.plan = plan;
    }

    /** A model that is shown whole, and has a site for every variable, is drawn at its sites. */
    public static void card(Model model, Plan plan, List<Site> sites, ReportPage page) {
        BlockPicture picture = new BlockPicture(model, plan);
        picture.gather();
        String note =
                "One partition, of " + Text.count(plan.parts(), "block") + ". Grey lines cross between blocks, and"
                        + " carry " + Math.round(100 * plan.cutShare()) + "% of the couplings' weight."
                        + (model.size() > MOST_NODES
                                ? " " + MOST_NODES + " of the " + model.size() + " variables are shown."
                                : "");
        page.card("blocks", "Blocks", note, Canvas.frame("The model's blocks in colour", picture.draw(sites)));
    }

    /** Takes variables breadth first, so that those shown hang together. */
    private void gather() {
        Couplings couplings = model.couplings();
        int head = 0;
        for (int root = 0; root < model.size() && variables.size() < MOST_NODES; root++) {
            take(root);
            for (; head < variables.size(); head++) {
                int variable = variables.get(head);
                for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
                    take(couplings.neighbour(k));
                }
            }
        }
    }

    private void take(int variable) {
        if (variables.size() < MOST_NODES && nodeOf.putIfAbsent(variable, variables.size()) == null) {
            variables.add(variable);
        }
    }

    private int[] neighboursOf(int variable) {
        Couplings couplings = model.couplings();
        return IntStream.range(couplings.start(variable), couplings.end(variable))
                .map(k -> nodeOf.getOrDefault(couplings.neighbour(k), -1))
                .filter(node -> node >= 0)
                .toArray();
    }

    private Html draw(List<Site> sites) {
        int[][] neighbours = variables.stream().map(this::neighboursOf).toArray(int[][]::new);
        double[] east = new double[neighbours.length];
        double[] north = new double[neighbours.length];
        if (sites.size() == model.size() && model.size() <= MOST_NODES) {
            for (Site site : sites) {
                int node = variables.indexOf(site.variable());
                east[node] = site.x();
                north[node] = site.y();
            }
        } else {
            GraphLayout.place(neighbours, east, north);
        }
        Canvas canvas = Canvas.fitting(
                Arrays.stream(east).summaryStatistics(), Arrays.stream(north).summaryStatistics());
        double[] x = Arrays.stream(east).map(canvas::x).toArray();
        double[] y = Arrays.stream(north).map(canvas::y).toArray();
        int stride = 1 + Arrays.stream(neighbours).mapToInt(row -> row.length).sum() / 2 / MOST_EDGES;
        Html crossing = new Html();
        Html inner = new Html();
        Html dots = new Html();
        int edges = 0;
        for (int i = 0; i < x.length; i++) {
            int block = plan.blockOf(variables.get(i));
            Html own = new Html();
            for (int j : neighbours[i]) {
                if (j > i && edges++ % stride == 0) {
                    boolean within = block >= 0 && block == plan.blockOf(variables.get(j));
                    (within ? own : crossing).add("M{} {}L{} {}", x[i], y[i], x[j], y[j]);
                }
            }
            inner.add("<path stroke='{}' d='{}'/>", colour(block), own);
            dots.add(
                    "<circle cx='{}' cy='{}' r='{}' fill='{}'><title>{}</title></circle>\n",
                    x[i],
                    y[i],
                    Canvas.dotRadius(x.length),
                    colour(block),
                    Text.shortened(model.name(variables.get(i))));
        }
        return Html.of("<path class='idle line thin' d='{}'/><g stroke-width='1.4'>{}</g>{}", crossing, inner, dots);
    }

    /** Blocks with near numbers tend to touch, and get hues that are far apart. */
    private static String colour(int block) {
        return block < 0
                ? "#999"
                : "hsl(" + Math.round((225 + block * GOLDEN_ANGLE) % 360) + ",66%," + (56 - block % 3 * 7) + "%)";
    }
}
