/** Not API. Counts calls and QPU time across tasks and resumed runs, and shares out the caps on them. */
@NullMarked
package dev.splitq.internal.spending;

import org.jspecify.annotations.NullMarked;
