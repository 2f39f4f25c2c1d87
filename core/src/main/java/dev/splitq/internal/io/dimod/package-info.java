/** The model files of D-Wave's dimod. */
@NullMarked
package dev.splitq.internal.io.dimod;

import org.jspecify.annotations.NullMarked;
