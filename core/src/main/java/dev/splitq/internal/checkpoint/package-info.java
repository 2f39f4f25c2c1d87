/** Not API. Saves a run to a file, and resumes from it. */
@NullMarked
package dev.splitq.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
