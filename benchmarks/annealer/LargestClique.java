import dev.splitq.annealer.internal.embed.Cliques;
import dev.splitq.annealer.internal.topology.Topology;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import java.util.Arrays;

/** Prints a chip and its largest clique as JSON, timed in a cold JVM. Arguments: family, yield and seed. */
public final class LargestClique {
    public static void main(String[] args) {
        WorkingGraph chip =
                Topology.ofSize(args[0], 0).perfect().withYield(Double.parseDouble(args[1]), Long.parseLong(args[2]));
        long began = System.nanoTime();
        int[][] chains = new Cliques(chip).largest();
        double seconds = (System.nanoTime() - began) / 1e9;
        System.out.println("{\"seconds\": " + seconds
                + ", \"qubits\": " + Arrays.toString(chip.qubits())
                + ", \"couplers\": " + Arrays.deepToString(chip.couplers())
                + ", \"chains\": " + Arrays.deepToString(chains) + "}");
    }
}
