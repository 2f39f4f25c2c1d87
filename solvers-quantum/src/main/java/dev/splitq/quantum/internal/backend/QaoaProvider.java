package dev.splitq.quantum.internal.backend;

import dev.splitq.quantum.internal.simulate.FastSimulator;
import dev.splitq.quantum.internal.simulate.StrangeSimulator;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Option;
import java.util.List;

/** The backend {@code qaoa}: shots from a simulated circuit of the quantum approximate optimisation algorithm. */
public final class QaoaProvider implements BackendProvider {
    @Override
    public String name() {
        return "qaoa";
    }

    @Override
    public String description() {
        return "shots from a simulated QAOA circuit";
    }

    @Override
    public List<Option<?>> options() {
        return QaoaOptions.ALL;
    }

    @Override
    public Backend open(BackendContext context) {
        Capabilities capabilities = QubitLimits.of(context, Runtime.getRuntime().maxMemory());
        if (context.option(QaoaOptions.SIMULATOR).equals("strange")) {
            return new QaoaBackend(context, capabilities, new StrangeSimulator());
        }
        boolean vectorised = FastSimulator.hasVectorApi();
        if (!vectorised) {
            context.warn("the Vector API is off, so slower scalar kernels run;"
                    + " start Java with --add-modules jdk.incubator.vector");
        }
        return new QaoaBackend(context, capabilities, new FastSimulator(context.threads(), vectorised));
    }
}
