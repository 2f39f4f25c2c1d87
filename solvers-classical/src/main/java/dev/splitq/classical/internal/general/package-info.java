/** Not API. Chooses a solver for a constrained, integer or real subproblem. */
@NullMarked
package dev.splitq.classical.internal.general;

import org.jspecify.annotations.NullMarked;
