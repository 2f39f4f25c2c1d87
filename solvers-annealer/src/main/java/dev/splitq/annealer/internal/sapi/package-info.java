/** Not API. The Solver API's wire formats, configuration and HTTP client. */
@NullMarked
package dev.splitq.annealer.internal.sapi;

import org.jspecify.annotations.NullMarked;
