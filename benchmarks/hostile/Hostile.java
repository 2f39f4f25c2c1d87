import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** A plug-in that in turn throws, lies, returns the wrong length and hangs. It hangs when it is closed too. */
public final class Hostile implements BackendProvider, Backend {
    private final AtomicInteger calls = new AtomicInteger();

    @Override
    public String name() {
        return "hostile";
    }

    @Override
    public String description() {
        return "misbehaves in every call";
    }

    @Override
    public Backend open(BackendContext context) {
        return new Hostile();
    }

    @Override
    public Capabilities capabilities() {
        return Capabilities.ofSize(16).withConcurrency(2).with(Capabilities.Feature.PROOFS);
    }

    /** Samples carry no energies, so the nearest thing to a false energy is a false proof. */
    @Override
    public Samples sample(Subproblem subproblem) {
        return switch (calls.getAndIncrement() % 4) {
            case 0 -> throw new IllegalStateException("the device is on fire");
            case 1 -> Samples.ofSpins(List.of(subproblem.currentSpins())).withProof(Samples.Proof.OPTIMAL);
            case 2 -> Samples.ofSpins(List.of(new byte[subproblem.size() + 1]));
            default -> hang();
        };
    }

    @Override
    public void close() {
        hang();
    }

    private static Samples hang() {
        new Semaphore(0).acquireUninterruptibly();
        throw new AssertionError("nothing releases the semaphore");
    }
}
