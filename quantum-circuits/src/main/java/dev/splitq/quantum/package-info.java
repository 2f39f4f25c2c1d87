/** QAOA circuits and their export. */
@NullMarked
package dev.splitq.quantum;

import org.jspecify.annotations.NullMarked;
