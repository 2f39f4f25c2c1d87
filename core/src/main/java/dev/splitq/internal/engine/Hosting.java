package dev.splitq.internal.engine;

import java.nio.file.Path;
import java.util.Optional;

/** Where a run is saved, and which cluster does its work. */
public record Hosting(Optional<Path> checkpoint, Optional<String> master) {
    public static final Hosting LOCAL = new Hosting(Optional.empty(), Optional.empty());
}
