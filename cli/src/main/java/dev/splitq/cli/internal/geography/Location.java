package dev.splitq.cli.internal.geography;

import dev.splitq.generate.Point;
import dev.splitq.internal.io.CsvReader;
import dev.splitq.internal.io.Source;
import dev.splitq.model.InvalidInputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A place on the Earth, in radians. */
public record Location(double latitude, double longitude) {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    static final List<String> LATITUDE = List.of("latitude", "lat");
    static final List<String> LONGITUDE = List.of("longitude", "lon", "lng", "long");

    /** Reads a table of degrees. Its heading names the columns, or it has none and just these two, in this order. */
    public static List<Location> readAll(Path file, @Nullable Charset encoding, Consumer<String> notices) {
        List<Location> locations = new ArrayList<>();
        try (Source source = Source.open(file)) {
            CsvReader csv = CsvReader.of(source, encoding, notices);
            boolean more = csv.next();
            int width = csv.size();
            int north = csv.find(LATITUDE.toArray(String[]::new));
            int east = csv.find(LONGITUDE.toArray(String[]::new));
            if (north >= 0 && east >= 0) {
                more = csv.next();
            } else if (csv.size() == 2 && csv.isNumber(0) && csv.isNumber(1)) {
                notices.accept(file + ": there is no heading, so the columns are read as latitude, then longitude");
                north = 0;
                east = 1;
            } else if (more) {
                throw csv.error("expected a heading with the columns latitude and longitude");
            }
            for (; more; more = csv.next()) {
                csv.requireAtMost(width);
                locations.add(at(csv, north, east));
            }
        }
        if (locations.isEmpty()) {
            throw new InvalidInputException(file + ": there are no locations in it");
        }
        return locations;
    }

    /** Reads two columns of degrees in a table's current row. */
    static Location at(CsvReader csv, int north, int east) {
        return new Location(angle(csv, north, "a latitude", 90), angle(csv, east, "a longitude", 360));
    }

    /** Averages directions instead of angles, which is right across the date line too. */
    public static Location centreOf(List<Location> locations) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (Location each : locations) {
            x += Math.cos(each.latitude) * Math.cos(each.longitude);
            y += Math.cos(each.latitude) * Math.sin(each.longitude);
            z += Math.sin(each.latitude);
        }
        return new Location(Math.atan2(z, Math.hypot(x, y)), Math.atan2(y, x));
    }

    /**
     * Maps a location to kilometres east and north of this one, to the metre, by the azimuthal equidistant projection.
     * Within 1000 km, no distance is stretched by more than 0.5%.
     */
    public Point project(Location other) {
        double turn = other.longitude - longitude;
        double east = Math.cos(other.latitude) * Math.sin(turn);
        double inward = Math.cos(other.latitude) * Math.cos(turn);
        double north = Math.cos(latitude) * Math.sin(other.latitude) - Math.sin(latitude) * inward;
        double up = Math.sin(latitude) * Math.sin(other.latitude) + Math.cos(latitude) * inward;
        double metres = 1000 * EARTH_RADIUS_KM * Math.atan2(Math.hypot(east, north), up);
        double bearing = Math.atan2(east, north);
        return new Point(Math.rint(metres * Math.sin(bearing)) / 1000, Math.rint(metres * Math.cos(bearing)) / 1000);
    }

    private static double angle(CsvReader csv, int column, String what, int limit) {
        double degrees = csv.number(column, what);
        if (Math.abs(degrees) > limit) {
            throw csv.error(
                    what + " lies between -" + limit + " and " + limit + " degrees, not at " + csv.cell(column));
        }
        return Math.toRadians(degrees);
    }
}
