/** Not API. Runs backends beside the random control, and judges the difference. */
@NullMarked
package dev.splitq.internal.compare;

import org.jspecify.annotations.NullMarked;
