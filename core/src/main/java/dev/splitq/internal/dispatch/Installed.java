package dev.splitq.internal.dispatch;

import dev.splitq.spi.BackendException;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Option;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A provider with what it says of itself, which is asked once so that later questions run none of its code. */
public record Installed(
        BackendProvider provider,
        String name,
        String description,
        List<Option<?>> options,
        boolean isRemote,
        boolean delegates,
        Optional<String> offlineSubstitute,
        Optional<String> partnerOf,
        String origin) {
    static final String BUILT_IN = "built-in";

    static Installed describe(BackendProvider provider, String origin) {
        int version = provider.spiVersion();
        if (version > BackendProvider.SPI_VERSION) {
            throw new BackendException("it needs version " + version
                    + " of the backend SPI, and this splitq has version " + BackendProvider.SPI_VERSION);
        }
        String name = provider.name();
        if (name == null || !name.matches("[a-z0-9][a-z0-9-]*") || name.equals("none")) {
            throw new BackendException(
                    "'" + name + "' cannot name a backend: use lower-case letters, digits and hyphens, and not 'none'");
        }
        return new Installed(
                provider,
                name,
                Messages.oneLine(provider.description()),
                List.copyOf(provider.options()),
                provider.isRemote(),
                provider.delegates(),
                Objects.requireNonNull(provider.offlineSubstitute()),
                Objects.requireNonNull(provider.partnerOf()),
                origin);
    }

    /** Returns whether this is splitq's own code, which is trusted to return. */
    public boolean isBuiltIn() {
        return origin.equals(BUILT_IN) && !delegates;
    }

    /** Returns whether this is an exact solver that works beside another backend. */
    boolean isPartner() {
        return isBuiltIn() && !isRemote && partnerOf.isPresent();
    }

    boolean complements(Installed other) {
        return isPartner() && other.isBuiltIn() && partnerOf.equals(Optional.of(other.name));
    }

    /** Returns the declared option with a key. */
    public Optional<Option<?>> option(String key) {
        return options.stream().filter(option -> option.key().equals(key)).findFirst();
    }
}
