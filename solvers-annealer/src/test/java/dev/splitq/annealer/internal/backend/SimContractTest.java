package dev.splitq.annealer.internal.backend;

import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;
import java.util.Map;

class SimContractTest extends BackendContract {
    @Override
    protected BackendProvider provider() {
        return new SimProvider();
    }

    @Override
    protected Map<String, String> options() {
        return Map.of("lattice-size", "4");
    }
}
