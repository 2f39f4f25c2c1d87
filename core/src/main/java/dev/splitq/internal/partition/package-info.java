/** Fixed partitions of a model's variables, and their number under a budget. */
@NullMarked
package dev.splitq.internal.partition;

import org.jspecify.annotations.NullMarked;
