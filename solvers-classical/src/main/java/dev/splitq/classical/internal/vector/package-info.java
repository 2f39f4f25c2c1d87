/** Not API. What the vector kernels of all the searches share. */
@NullMarked
package dev.splitq.classical.internal.vector;

import org.jspecify.annotations.NullMarked;
