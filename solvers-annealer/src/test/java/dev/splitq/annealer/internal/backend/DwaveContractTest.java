package dev.splitq.annealer.internal.backend;

import dev.splitq.annealer.Emulator;
import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;

class DwaveContractTest extends BackendContract {
    private static final Emulator EMULATOR =
            Emulator.builder().topology("zephyr").size(3).start();

    @AfterAll
    static void stop() {
        EMULATOR.close();
    }

    @Override
    protected BackendProvider provider() {
        return new DwaveProvider();
    }

    @Override
    protected Map<String, String> options() {
        return Map.of("endpoint", EMULATOR.endpoint().toString(), "token", "any", "solver", "splitq_zephyr3");
    }
}
