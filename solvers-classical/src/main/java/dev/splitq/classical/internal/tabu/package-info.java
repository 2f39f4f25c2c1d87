/** Not API. One-flip tabu search on Ising models. */
@NullMarked
package dev.splitq.classical.internal.tabu;

import org.jspecify.annotations.NullMarked;
