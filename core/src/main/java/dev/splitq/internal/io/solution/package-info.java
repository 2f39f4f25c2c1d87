/** The layouts in which solvers and users store solutions. */
@NullMarked
package dev.splitq.internal.io.solution;

import org.jspecify.annotations.NullMarked;
