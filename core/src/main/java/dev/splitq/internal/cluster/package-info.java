/** Not API. Spreads a run over machines, whatever framework carries the tasks. */
@NullMarked
package dev.splitq.internal.cluster;

import org.jspecify.annotations.NullMarked;
