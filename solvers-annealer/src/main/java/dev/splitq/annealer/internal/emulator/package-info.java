/** Not API. The server side of the Solver API. */
@NullMarked
package dev.splitq.annealer.internal.emulator;

import org.jspecify.annotations.NullMarked;
