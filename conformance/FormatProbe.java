import dev.splitq.io.Format;
import dev.splitq.io.Models;
import dev.splitq.io.Solutions;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Scanner;

/**
 * Answers test_formats.py from one JVM. Each tab-separated request gets one line: {@code evaluate MODEL SOLUTION} gives
 * the sense, the objective and the feasibility, and {@code convert MODEL OUTPUT FORMAT} gives {@code written}.
 */
public final class FormatProbe {
    public static void main(String[] args) {
        Scanner requests = new Scanner(System.in, StandardCharsets.UTF_8);
        while (requests.hasNextLine()) {
            try {
                System.out.println(answer(requests.nextLine().split("\t")));
            } catch (InvalidInputException e) {
                System.out.println("refused " + e.getMessage());
            }
        }
    }

    private static String answer(String[] request) {
        Model model = Models.read(Path.of(request[1]));
        if (request[0].equals("convert")) {
            Models.write(model, Path.of(request[2]), Format.named(request[3]));
            return "written";
        }
        double[] point = Solutions.read(Path.of(request[2]), model);
        return model.sense() + " " + model.objective(point) + " " + model.isFeasible(point);
    }
}
