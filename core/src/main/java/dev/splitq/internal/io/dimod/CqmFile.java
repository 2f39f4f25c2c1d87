package dev.splitq.internal.io.dimod;

import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Source;
import dev.splitq.model.Model;
import java.io.InputStream;
import java.util.List;

/**
 * The content of one of dimod's constrained quadratic model files.
 *
 * @param labels the label of each of the model's variables as JSON
 * @param constraintLabels the label of each of the model's constraints as JSON
 */
public record CqmFile(Model model, List<String> labels, List<String> constraintLabels) {
    /**
     * Reads version 1 or 2, and leaves the stream open.
     *
     * @throws InvalidInputException with {@code name} in its message, if the stream holds no such file
     */
    public static CqmFile read(InputStream in, String name) {
        return Source.decode(in, name, stream -> {
            CqmFile file = new CqmReader(stream).read();
            InputLimits.checkFinite(file.model());
            return file;
        });
    }
}
