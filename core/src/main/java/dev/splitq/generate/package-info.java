/** Random benchmark problems. The same arguments and seed give the same model on every platform. */
@NullMarked
package dev.splitq.generate;

import org.jspecify.annotations.NullMarked;
