/** Not API. Lattice searches for models that hide a few dense equalities, on which local search sees no slope. */
@NullMarked
package dev.splitq.classical.internal.lattice;

import org.jspecify.annotations.NullMarked;
