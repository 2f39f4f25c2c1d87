/** Not API. Multilevel bisection of a graph. */
@NullMarked
package dev.splitq.classical.internal.structured.cut;

import org.jspecify.annotations.NullMarked;
