package dev.splitq.classical.internal.ojalgo;

import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;

class OjAlgoContractTest extends BackendContract {
    @Override
    protected BackendProvider provider() {
        return new OjAlgoProvider();
    }

    @Override
    protected int largestSize() {
        return 60;
    }
}
