package dev.splitq.classical.internal.exact;

import dev.splitq.classical.internal.ExactProvider;
import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;

class ExactContractTest extends BackendContract {
    @Override
    protected BackendProvider provider() {
        return new ExactProvider();
    }
}
