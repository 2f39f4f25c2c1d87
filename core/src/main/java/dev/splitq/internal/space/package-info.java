/** Not API. A model as the neighbourhoods work on it: by whole calls, blocks and contraction, within the budget. */
@NullMarked
package dev.splitq.internal.space;

import org.jspecify.annotations.NullMarked;
