/** Not API. Recognises tours and vehicle routes that are written with a binary for each arc. */
@NullMarked
package dev.splitq.internal.structure.routes;

import org.jspecify.annotations.NullMarked;
