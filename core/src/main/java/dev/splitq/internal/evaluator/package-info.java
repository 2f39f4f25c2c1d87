/** Not API. The incremental objective and row state, which the engine and the built-in classical backends share. */
@NullMarked
package dev.splitq.internal.evaluator;

import org.jspecify.annotations.NullMarked;
