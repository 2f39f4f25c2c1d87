/** The readers and writers of each file format, and the text layer under them. */
@NullMarked
package dev.splitq.internal.io;

import org.jspecify.annotations.NullMarked;
