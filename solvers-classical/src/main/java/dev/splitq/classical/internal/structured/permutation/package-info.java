/** Not API. Searches over a permutation: assignments and tours. */
@NullMarked
package dev.splitq.classical.internal.structured.permutation;

import org.jspecify.annotations.NullMarked;
