/** Not API. Writes models for LP and MIP solvers, and checks what those solvers claim. */
@NullMarked
package dev.splitq.internal.linear;

import org.jspecify.annotations.NullMarked;
