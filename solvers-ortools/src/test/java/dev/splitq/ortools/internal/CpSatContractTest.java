package dev.splitq.ortools.internal;

import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;

class CpSatContractTest extends BackendContract {
    @Override
    protected BackendProvider provider() {
        return new CpSatProvider();
    }

    @Override
    protected int largestSize() {
        return 200;
    }
}
