/** Not API. Searches that work in the terms of a model's structure, and the choice among them. */
@NullMarked
package dev.splitq.classical.internal.structured;

import org.jspecify.annotations.NullMarked;
