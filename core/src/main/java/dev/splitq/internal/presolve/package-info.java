/** Not API. Exact reductions of Ising models. */
@NullMarked
package dev.splitq.internal.presolve;

import org.jspecify.annotations.NullMarked;
