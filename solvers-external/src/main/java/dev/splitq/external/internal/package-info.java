/** The backend that talks to another program. */
@NullMarked
package dev.splitq.external.internal;

import org.jspecify.annotations.NullMarked;
