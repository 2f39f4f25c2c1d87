/** Not API. Searches for a subset: under a cardinality, under capacities, or free of conflicts. */
@NullMarked
package dev.splitq.classical.internal.structured.subset;

import org.jspecify.annotations.NullMarked;
