/** The protocol of docs/external.md, whatever carries its lines. */
@NullMarked
package dev.splitq.external.internal.protocol;

import org.jspecify.annotations.NullMarked;
