/** Not API. Local search under linear constraints, by ejection chains and adaptive row weights. */
@NullMarked
package dev.splitq.classical.internal.local;

import org.jspecify.annotations.NullMarked;
