package dev.splitq.classical.internal.tabu;

import dev.splitq.classical.internal.TabuProvider;
import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;

class TabuContractTest extends BackendContract {
    @Override
    protected BackendProvider provider() {
        return new TabuProvider();
    }
}
