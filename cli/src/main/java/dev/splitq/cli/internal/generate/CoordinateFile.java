package dev.splitq.cli.internal.generate;

import dev.splitq.generate.Point;
import dev.splitq.internal.io.AtomicFiles;
import dev.splitq.internal.io.CsvWriter;
import dev.splitq.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The table beside a generated model from which a report draws its map. */
record CoordinateFile(Path path) {
    private static final String HEADING = "variable,x,y,radius";

    /** Returns nothing if the model goes to standard output, a pipe or a device. */
    static Optional<CoordinateFile> beside(GeneratorFlags flags) {
        return flags.file()
                .filter(model -> Files.isRegularFile(model) || !Files.exists(model))
                .map(model -> new CoordinateFile(model.resolveSibling(
                        model.getFileName().toString().replaceFirst("(?i)(\\.(lp|mps|bqm))?(\\.gz)?$", ".csv"))));
    }

    /** The file's name is not the user's choice, and could well be that of a table of their own. */
    void check() throws IOException {
        AtomicFiles.checkWritable(path);
        if (Files.exists(path) && !holdsCoordinates()) {
            throw new InvalidInputException(
                    "the coordinates would replace " + path + ", which holds something else; choose another --out");
        }
    }

    /** Writes a row for each place, under the name of a variable that lies there. */
    void write(List<Point> places, IntFunction<String> variable, double radius) {
        AtomicFiles.writeText(path, out -> {
            out.write(HEADING + "\n");
            for (int i = 0; i < places.size(); i++) {
                Point place = places.get(i);
                out.write(variable.apply(i) + "," + CsvWriter.cell(place.x()) + "," + CsvWriter.cell(place.y()) + ","
                        + CsvWriter.cell(radius) + "\n");
            }
        });
    }

    private boolean holdsCoordinates() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return HEADING.equals(new String(in.readNBytes(HEADING.length()), StandardCharsets.UTF_8));
        }
    }
}
