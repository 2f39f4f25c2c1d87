/**
 * Not API. Recovers the constrained model that was folded into a QUBO. Start at {@link
 * dev.splitq.internal.penalty.Recovery}.
 */
@NullMarked
package dev.splitq.internal.penalty;

import org.jspecify.annotations.NullMarked;
