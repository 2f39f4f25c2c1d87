package dev.splitq.ortools.internal;

import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;

class HighsContractTest extends BackendContract {
    @Override
    protected BackendProvider provider() {
        return new MipProvider();
    }

    @Override
    protected int largestSize() {
        return 200;
    }
}
