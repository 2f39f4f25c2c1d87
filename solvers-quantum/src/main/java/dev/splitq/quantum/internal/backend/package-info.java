/** The backend {@code qaoa}: its options, angles, shots and figures. */
@NullMarked
package dev.splitq.quantum.internal.backend;

import org.jspecify.annotations.NullMarked;
