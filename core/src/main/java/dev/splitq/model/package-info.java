/** Immutable, sparse quadratic programs. Shared with plug-ins, so it uses JDK types only. */
@NullMarked
package dev.splitq.model;

import org.jspecify.annotations.NullMarked;
