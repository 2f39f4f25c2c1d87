package dev.splitq.classical.internal;

import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;

class AnnealingContractTest extends BackendContract {
    @Override
    protected BackendProvider provider() {
        return new AnnealingProvider();
    }
}
