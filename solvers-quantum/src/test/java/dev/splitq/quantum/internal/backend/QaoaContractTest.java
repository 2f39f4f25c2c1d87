package dev.splitq.quantum.internal.backend;

import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;
import java.util.Map;
import org.junit.jupiter.api.Nested;

class QaoaContractTest {
    @Nested
    class Default extends Contract {
        Default() {
            super(16, Map.of());
        }
    }

    @Nested
    class OnStrange extends Contract {
        OnStrange() {
            super(8, Map.of("simulator", "strange", "layers", "1"));
        }
    }

    @Nested
    class Variational extends Contract {
        Variational() {
            super(12, Map.of("angles", "cvar", "layers", "2", "evaluations", "15", "warm-start", "true"));
        }
    }

    private abstract static class Contract extends BackendContract {
        private final int largestSize;
        private final Map<String, String> options;

        Contract(int largestSize, Map<String, String> options) {
            this.largestSize = largestSize;
            this.options = options;
        }

        @Override
        protected BackendProvider provider() {
            return new QaoaProvider();
        }

        @Override
        protected Map<String, String> options() {
            return options;
        }

        @Override
        protected int largestSize() {
            return largestSize;
        }
    }
}
