package com.example;

import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;

class ExampleTest extends BackendContract {
    @Override protected BackendProvider provider() { return new ExampleProvider(); }
}
