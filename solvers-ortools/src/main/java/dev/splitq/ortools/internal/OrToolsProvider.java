package dev.splitq.ortools.internal;

import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import java.util.Optional;

/** A partner of the default backend that needs OR-Tools' native library. Opening one loads nothing yet. */
abstract class OrToolsProvider implements BackendProvider {
    @Override
    public final Optional<String> partnerOf() {
        return Optional.of("auto");
    }

    @Override
    public final Optional<String> whyNotReady(BackendContext context) {
        return NativeLibrary.whyMissing();
    }
}
