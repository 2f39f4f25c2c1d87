package dev.splitq.cli.internal.geography;

import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.generate.Point;
import dev.splitq.internal.io.CsvReader;
import dev.splitq.internal.io.Names;
import dev.splitq.internal.io.Source;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a variable lies on a map, with the radius that it covers, which may be 0. */
public record Site(int variable, double x, double y, double radius) {
    private static final int BARE_COLUMNS = 4;

    /** A column is -1 if it is absent. With {@code degrees}, x is the longitude and y the latitude. */
    private record Columns(int name, int x, int y, int radius, boolean degrees) {}

    /**
     * Reads a table of variable, x, y and radius. Latitudes and longitudes become kilometres.
     *
     * @param places gives a variable for each place of a tour, for a table with neither names nor a row for each variable
     * @param encoding null to detect it
     */
    public static List<Site> readAll(
            Path file, Model model, Supplier<int[]> places, @Nullable Charset encoding, Consumer<String> notices) {
        List<Site> sites = new ArrayList<>();
        List<Location> locations = new ArrayList<>();
        BitSet seen = new BitSet();
        try (Source source = Source.open(file)) {
            CsvReader csv = CsvReader.of(source, encoding, notices);
            if (!csv.next()) {
                throw new InvalidInputException(file + ": there are no coordinates in it");
            }
            boolean headed = !csv.isNumber(1);
            Columns columns = headed ? heading(csv) : bare(csv);
            int width = headed || columns.name() < 0 ? csv.size() : BARE_COLUMNS;
            for (boolean more = !headed || csv.next(); more; more = csv.next()) {
                csv.requireAtMost(width);
                int variable = columns.name() < 0 ? sites.size() : variable(csv, columns.name(), model, seen);
                boolean covers =
                        columns.radius() >= 0 && !csv.cell(columns.radius()).isEmpty();
                double radius = covers ? csv.number(columns.radius(), "a radius") : 0;
                if (radius < 0) {
                    throw csv.error("a radius cannot be negative");
                } else if (columns.degrees()) {
                    locations.add(Location.at(csv, columns.y(), columns.x()));
                }
                sites.add(new Site(
                        variable,
                        csv.number(columns.x(), "a coordinate"),
                        csv.number(columns.y(), "a coordinate"),
                        radius));
            }
            if (sites.isEmpty() || (columns.name() < 0 && sites.size() != model.ownSize())) {
                assign(places.get(), sites, file, model);
            }
        }
        return locations.isEmpty() ? sites : projected(sites, locations);
    }

    private static void assign(int[] places, List<Site> sites, Path file, Model model) {
        if (sites.isEmpty() || sites.size() != places.length) {
            throw new InvalidInputException(file + ": there are " + sites.size() + " rows for " + model.ownSize()
                    + " variables" + (places.length == 0 ? "" : " or the tour's " + places.length + " places")
                    + "; give one row for each, or name them in a column 'variable'");
        }
        sites.replaceAll(site -> new Site(places[site.variable], site.x, site.y, site.radius));
    }

    private static Columns heading(CsvReader csv) {
        int name = csv.find("variable", "name");
        int radius = csv.find("radius", "range");
        int north = csv.find(Location.LATITUDE.toArray(String[]::new));
        int east = csv.find(Location.LONGITUDE.toArray(String[]::new));
        if (csv.find("x") >= 0 && csv.find("y") >= 0) {
            return new Columns(name, csv.find("x"), csv.find("y"), radius, false);
        } else if (north >= 0 && east >= 0) {
            return new Columns(name, east, north, radius, true);
        }
        throw csv.error("expected a heading with the columns x and y, or latitude and longitude");
    }

    private static Columns bare(CsvReader csv) {
        return csv.size() == 2 ? new Columns(-1, 0, 1, -1, false) : new Columns(0, 1, 2, 3, false);
    }

    private static int variable(CsvReader csv, int column, Model model, BitSet seen) {
        String name = csv.name(column);
        int variable = Names.find(model, name);
        if (variable < 0) {
            throw csv.error("the model has no variable '" + Text.shortened(name) + "'");
        } else if (seen.get(variable)) {
            throw csv.error("variable '" + Text.shortened(name) + "' has two rows");
        }
        seen.set(variable);
        return variable;
    }

    private static List<Site> projected(List<Site> sites, List<Location> locations) {
        Location centre = Location.centreOf(locations);
        return IntStream.range(0, sites.size())
                .mapToObj(k -> {
                    Point point = centre.project(locations.get(k));
                    return new Site(
                            sites.get(k).variable(),
                            point.x(),
                            point.y(),
                            sites.get(k).radius());
                })
                .toList();
    }
}
