package dev.splitq.ortools.internal;

import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;
import java.util.Map;

class ScipContractTest extends BackendContract {
    @Override
    protected BackendProvider provider() {
        return new MipProvider();
    }

    @Override
    protected Map<String, String> options() {
        return Map.of("solver", "scip");
    }

    @Override
    protected int largestSize() {
        return 200;
    }
}
