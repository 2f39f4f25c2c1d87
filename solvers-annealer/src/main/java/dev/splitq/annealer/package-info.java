/** Starts the emulator of D-Wave's Solver API. The backends themselves are chosen by name. */
@NullMarked
package dev.splitq.annealer;

import org.jspecify.annotations.NullMarked;
