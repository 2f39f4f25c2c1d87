package dev.splitq.classical.internal;

import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;

class RandomContractTest extends BackendContract {
    @Override
    protected BackendProvider provider() {
        return new RandomProvider();
    }

    @Override
    protected boolean isUniform() {
        return true;
    }
}
