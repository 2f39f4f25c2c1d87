/** Algorithm 1 of Vandelli, Ferrari and Dragoni, with its two schemes for hard constraints. */
@NullMarked
package dev.splitq.internal.paper;

import org.jspecify.annotations.NullMarked;
