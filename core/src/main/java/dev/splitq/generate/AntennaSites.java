package dev.splitq.generate;

import dev.splitq.internal.generate.Arguments;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Candidate sites for antennas and the devices that they could cover: the antenna placement problem of Vandelli, Ferrari
 * and Dragoni. Immutable. An argument out of range throws {@link dev.splitq.model.InvalidInputException}.
 *
 * <pre>{@code
 * Model model = AntennaSites.random(200, 4000, 1).model(100);
 * }</pre>
 */
public final class AntennaSites {
    private static final double REGION_SIDE = 100;

    /** Discs that meet. A few share no device, which leaves about six overlaps for each site. */
    private static final double NEIGHBOURS = 6.5;

    private final List<Point> sites;
    private final List<Point> devices;
    private final double radius;

    private AntennaSites(List<Point> sites, List<Point> devices, double radius) {
        this.sites = List.copyOf(sites);
        this.devices = List.copyOf(devices);
        this.radius = radius;
    }

    /**
     * Scatters sites and devices uniformly over a square of side 100. The radius is {@code 75 / sqrt(sites)}, at which a
     * site overlaps about six others.
     */
    public static AntennaSites random(int sites, int devices, long seed) {
        checkCounts(sites, devices);
        Random random = Arguments.random(seed);
        return new AntennaSites(
                scatter(sites, random), scatter(devices, random), 0.75 * REGION_SIDE / Math.sqrt(sites));
    }

    /** Takes given places, and finds the radius at which a site overlaps about six others. */
    public static AntennaSites of(List<Point> sites, List<Point> devices) {
        checkCounts(sites.size(), devices.size());
        return new AntennaSites(sites, devices, fittingRadius(List.copyOf(sites)));
    }

    /** Returns the same places with another range for the antennas. */
    public AntennaSites withRadius(double range) {
        return new AntennaSites(sites, devices, Arguments.positive("the radius", range));
    }

    /** Returns the sites, in the order of the model's variables. */
    public List<Point> sites() {
        return sites;
    }

    public List<Point> devices() {
        return devices;
    }

    public double radius() {
        return radius;
    }

    /**
     * Returns the problem of choosing exactly {@code antennas} sites: minimise {@code sum over pairs O[i][j] x[i] x[j] -
     * sum A[i] x[i] / 4}, where {@code A} counts the devices in range of a site, and {@code O} those in range of both.
     * The variables are {@code site1}, {@code site2} and so on, and the constraint is {@code antennas}.
     */
    public Model model(int antennas) {
        Arguments.inRange("the number of antennas", antennas, 0, sites.size());
        ModelBuilder model = Model.builder();
        ConstraintBuilder count = model.constraint("antennas");
        for (int i = 0; i < sites.size(); i++) {
            count.term(1, model.binary("site" + (i + 1)));
        }
        PointGrid siteGrid = new PointGrid(sites, radius);
        PointGrid deviceGrid = new PointGrid(devices, radius);
        for (int i = 0; i < sites.size(); i++) {
            // The devices that this site shares with each site, itself included.
            Map<Integer, Integer> shared = new TreeMap<>();
            deviceGrid.forEachNear(
                    sites.get(i),
                    device -> siteGrid.forEachNear(devices.get(device), site -> shared.merge(site, 1, Integer::sum)));
            for (Map.Entry<Integer, Integer> overlap : shared.entrySet()) {
                if (overlap.getKey() == i) {
                    model.linear(i, -overlap.getValue() / 4.0);
                } else if (overlap.getKey() > i) {
                    model.quadratic(i, overlap.getKey(), overlap.getValue());
                }
            }
        }
        return count.equalTo(antennas).build();
    }

    private static void checkCounts(int sites, int devices) {
        Arguments.inRange("the number of sites", sites, 1, Arguments.MOST_POINTS);
        Arguments.inRange("the number of devices", devices, 1, Arguments.MOST_POINTS);
    }

    /** Coordinates are multiples of 0.001, so that they can be written down exactly. */
    private static List<Point> scatter(int count, Random random) {
        int steps = (int) (1000 * REGION_SIDE);
        List<Point> points = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            points.add(new Point(random.nextInt(steps) / 1000.0, random.nextInt(steps) / 1000.0));
        }
        return points;
    }

    /** Bisects, because real sites cluster in towns and no formula in their number fits. */
    private static double fittingRadius(List<Point> sites) {
        Point first = sites.get(0);
        double high = sites.stream()
                .mapToDouble(site -> Math.hypot(site.x() - first.x(), site.y() - first.y()))
                .max()
                .orElse(0);
        if (high == 0) {
            return 1;
        }
        double wanted = Math.min(NEIGHBOURS, sites.size() - 1.0);
        double low = 0;
        for (int step = 0; step < 24; step++) {
            double middle = (low + high) / 2;
            if (hasNeighbours(sites, middle, wanted)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private static boolean hasNeighbours(List<Point> sites, double radius, double mean) {
        PointGrid grid = new PointGrid(sites, 2 * radius);
        double needed = (mean + 1) * sites.size();
        long[] found = {0};
        for (int i = 0; i < sites.size() && found[0] < needed; i++) {
            grid.forEachNear(sites.get(i), other -> found[0]++);
        }
        return found[0] >= needed;
    }
}
