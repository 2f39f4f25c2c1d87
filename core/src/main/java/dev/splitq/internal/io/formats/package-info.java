/** Recognises a model file's format, and picks its reader or writer. */
@NullMarked
package dev.splitq.internal.io.formats;

import org.jspecify.annotations.NullMarked;
