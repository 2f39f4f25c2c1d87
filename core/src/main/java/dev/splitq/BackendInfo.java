package dev.splitq;

import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Option;
import java.util.List;
import java.util.Optional;

/** An installed backend. Only splitq implements this interface, and later releases may add to it. */
public interface BackendInfo {
    String name();

    String description();

    /** Returns {@code built-in}, {@code class path}, {@code application}, or the path of a plug-in. */
    String origin();

    boolean isRemote();

    List<Option<?>> options();

    /** Returns what the backend takes with its default options. It is unknown if it is remote or not ready. */
    Optional<Capabilities> capabilities();

    /** Returns why the backend cannot be used now, or nothing if it is ready. */
    Optional<String> whyNotReady();
}
