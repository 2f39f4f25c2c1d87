/** Matrices and edge lists from spreadsheets, and Matrix Market files. */
@NullMarked
package dev.splitq.internal.io.table;

import org.jspecify.annotations.NullMarked;
