package dev.splitq.internal.run;

import dev.splitq.Progress;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The caller's hooks into a run. */
public record Listeners(Consumer<Progress> progress, Consumer<String> warnings, BooleanSupplier stopWhen) {}
