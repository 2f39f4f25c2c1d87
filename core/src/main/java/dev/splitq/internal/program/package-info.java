/** Models with constraints as both methods work on them: points, substitutions, encodings, repair and the sweep. */
@NullMarked
package dev.splitq.internal.program;

import org.jspecify.annotations.NullMarked;
