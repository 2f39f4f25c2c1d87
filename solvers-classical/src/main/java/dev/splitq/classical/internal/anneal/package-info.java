/** Not API. Simulated annealing of Ising models, one replica to a vector lane. */
@NullMarked
package dev.splitq.classical.internal.anneal;

import org.jspecify.annotations.NullMarked;
