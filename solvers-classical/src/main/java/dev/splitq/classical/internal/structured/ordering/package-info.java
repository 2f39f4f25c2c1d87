/** Not API. Insertion search of linear orders. */
@NullMarked
package dev.splitq.classical.internal.structured.ordering;

import org.jspecify.annotations.NullMarked;
