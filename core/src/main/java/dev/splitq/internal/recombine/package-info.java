/** Not API. The default method on unconstrained binary and spin models. */
@NullMarked
package dev.splitq.internal.recombine;

import org.jspecify.annotations.NullMarked;
