import dev.splitq.io.Models;
import dev.splitq.model.Model;
import java.nio.file.Path;

/** Reads each file after the first argument that many times, and prints its best time and its number of couplings. */
public final class TimeRead {
    public static void main(String[] args) {
        for (int k = 1; k < args.length; k++) {
            long best = Long.MAX_VALUE;
            int couplings = 0;
            for (int left = Integer.parseInt(args[0]); left > 0; left--) {
                System.gc();
                long start = System.nanoTime();
                Model model = Models.read(Path.of(args[k]));
                best = Math.min(best, System.nanoTime() - start);
                couplings = model.couplings().pairCount();
            }
            System.out.println(best / 1e9 + " " + couplings);
        }
    }
}
