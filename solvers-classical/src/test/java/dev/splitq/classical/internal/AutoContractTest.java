package dev.splitq.classical.internal;

import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;

class AutoContractTest extends BackendContract {
    @Override
    protected BackendProvider provider() {
        return new AutoProvider();
    }
}
