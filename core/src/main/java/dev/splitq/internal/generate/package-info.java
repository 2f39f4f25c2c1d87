/** Not API. Small random models of the kinds that users bring, for the examples. */
@NullMarked
package dev.splitq.internal.generate;

import org.jspecify.annotations.NullMarked;
