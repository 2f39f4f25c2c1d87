/** Not API. Binary encodings that checkpoints and clusters share. */
@NullMarked
package dev.splitq.internal.wire;

import org.jspecify.annotations.NullMarked;
