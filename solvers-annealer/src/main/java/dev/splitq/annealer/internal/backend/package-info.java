/** Not API. The backends {@code dwave} and {@code dwave-sim}. */
@NullMarked
package dev.splitq.annealer.internal.backend;

import org.jspecify.annotations.NullMarked;
