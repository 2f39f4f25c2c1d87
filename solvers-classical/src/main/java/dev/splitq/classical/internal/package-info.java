/** Not API. The classical backends' providers and routing. */
@NullMarked
package dev.splitq.classical.internal;

import org.jspecify.annotations.NullMarked;
