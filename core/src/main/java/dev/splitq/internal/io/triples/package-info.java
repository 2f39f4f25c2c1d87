/** Graphs and QUBOs as lists of edges or entries, one to a line. */
@NullMarked
package dev.splitq.internal.io.triples;

import org.jspecify.annotations.NullMarked;
