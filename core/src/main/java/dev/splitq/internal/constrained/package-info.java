/** The default method for models with constraints, or with integer, real or fixed variables. */
@NullMarked
package dev.splitq.internal.constrained;

import org.jspecify.annotations.NullMarked;
