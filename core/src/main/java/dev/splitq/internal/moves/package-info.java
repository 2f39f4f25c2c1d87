/** Not API. One qubit, one move: subproblems over feasible moves, which need no penalty, slack or special mixer. */
@NullMarked
package dev.splitq.internal.moves;

import org.jspecify.annotations.NullMarked;
