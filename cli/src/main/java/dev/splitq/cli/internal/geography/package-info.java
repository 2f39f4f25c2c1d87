/** Tables of coordinates, on a plane or on the Earth. */
@NullMarked
package dev.splitq.cli.internal.geography;

import org.jspecify.annotations.NullMarked;
