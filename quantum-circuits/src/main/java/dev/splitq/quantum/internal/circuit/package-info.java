/** The one description of a QAOA circuit that the simulators and the exporter share. */
@NullMarked
package dev.splitq.quantum.internal.circuit;

import org.jspecify.annotations.NullMarked;
