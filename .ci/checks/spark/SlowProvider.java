import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Option;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;

/** A plug-in that takes one slow call at a time, and logs the process that makes each. */
public final class SlowProvider implements BackendProvider {
    private static final Option<Duration> DELAY = Option.ofDuration("delay", Duration.ofMillis(200), "time of a call");
    private static final Option<String> LOG = Option.ofText("log", "/dev/null", "a file that gets a line for each call");

    @Override
    public String name() {
        return "slow";
    }

    @Override
    public String description() {
        return "Waits, and then descends from random spins.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(DELAY, LOG);
    }

    @Override
    public Backend open(BackendContext context) {
        return new Backend() {
            @Override
            public Capabilities capabilities() {
                return Capabilities.ofSize(1000);
            }

            @Override
            public Samples sample(Subproblem subproblem) {
                try {
                    Files.writeString(
                            Path.of(context.option(LOG)), ProcessHandle.current().pid() + "\n", StandardOpenOption.APPEND);
                    Thread.sleep(context.option(DELAY).toMillis());
                } catch (IOException | InterruptedException e) {
                    throw new BackendException(e.toString(), e);
                }
                return Samples.ofSpins(List.of(descend(subproblem)));
            }
        };
    }

    private static byte[] descend(Subproblem subproblem) {
        SplittableRandom random = new SplittableRandom(subproblem.hints().seed());
        byte[] spins = new byte[subproblem.size()];
        for (int i = 0; i < spins.length; i++) {
            spins[i] = (byte) (random.nextBoolean() ? 1 : -1);
        }
        for (int step = 0; step < 3 * spins.length; step++) {
            int i = step % spins.length;
            spins[i] = (byte) (subproblem.ising().localField(i, spins) > 0 ? -1 : 1);
        }
        return spins;
    }
}
