/** Not API. Ruin and recreate on tours and vehicle routes. */
@NullMarked
package dev.splitq.classical.internal.structured.route;

import org.jspecify.annotations.NullMarked;
