/** Runs another program, and carries lines to and from it. */
@NullMarked
package dev.splitq.external.internal.process;

import org.jspecify.annotations.NullMarked;
