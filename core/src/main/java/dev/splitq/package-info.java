/** The entry point, {@link dev.splitq.Splitq}, and what it returns. */
@NullMarked
package dev.splitq;

import org.jspecify.annotations.NullMarked;
