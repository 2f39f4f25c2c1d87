/** State-vector simulators of QAOA circuits. */
@NullMarked
package dev.splitq.quantum.internal.simulate;

import org.jspecify.annotations.NullMarked;
