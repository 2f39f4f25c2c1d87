/** Not API. Solvers that prove their answers. */
@NullMarked
package dev.splitq.classical.internal.exact;

import org.jspecify.annotations.NullMarked;
