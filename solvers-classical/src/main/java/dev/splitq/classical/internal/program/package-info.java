/** Not API. What the solvers of constrained, integer and real models share. */
@NullMarked
package dev.splitq.classical.internal.program;

import org.jspecify.annotations.NullMarked;
