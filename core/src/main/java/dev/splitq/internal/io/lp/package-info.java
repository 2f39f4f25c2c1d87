/** The LP format of CPLEX and Gurobi. */
@NullMarked
package dev.splitq.internal.io.lp;

import org.jspecify.annotations.NullMarked;
