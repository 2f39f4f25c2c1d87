/** Fixed and free MPS. */
@NullMarked
package dev.splitq.internal.io.mps;

import org.jspecify.annotations.NullMarked;
