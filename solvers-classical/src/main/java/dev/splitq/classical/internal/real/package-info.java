/** Not API. Local optimisation of real variables, alone or inside a search over discrete ones. */
@NullMarked
package dev.splitq.classical.internal.real;

import org.jspecify.annotations.NullMarked;
