/** The backends cpsat and mip, on OR-Tools. */
@NullMarked
package dev.splitq.ortools.internal;

import org.jspecify.annotations.NullMarked;
