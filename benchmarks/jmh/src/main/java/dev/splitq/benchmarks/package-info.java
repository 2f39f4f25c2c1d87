/** Benchmarks of the kernels. */
@NullMarked
package dev.splitq.benchmarks;

import org.jspecify.annotations.NullMarked;
