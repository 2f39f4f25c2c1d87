/** Not API. Chooses a search, runs it and assembles the result. */
@NullMarked
package dev.splitq.internal.engine;

import org.jspecify.annotations.NullMarked;
