/** Not API. The qubit lattices of D-Wave's chips. */
@NullMarked
package dev.splitq.annealer.internal.topology;

import org.jspecify.annotations.NullMarked;
