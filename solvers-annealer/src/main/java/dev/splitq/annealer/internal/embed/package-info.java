/** Not API. Minor embedding: a chain of qubits for each variable, and many problems on one chip. */
@NullMarked
package dev.splitq.annealer.internal.embed;

import org.jspecify.annotations.NullMarked;
