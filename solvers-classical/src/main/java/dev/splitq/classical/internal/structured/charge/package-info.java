/** Not API. Annealing over the vertices of a fixed-charge problem. */
@NullMarked
package dev.splitq.classical.internal.structured.charge;

import org.jspecify.annotations.NullMarked;
