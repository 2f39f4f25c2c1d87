/** Not API. Cuts subproblems out of a program, encodes them for a backend, and merges the answers. */
@NullMarked
package dev.splitq.internal.subproblem;

import org.jspecify.annotations.NullMarked;
