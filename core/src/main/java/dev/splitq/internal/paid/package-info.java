/** Plans and records the jobs of a backend that is paid for each. */
@NullMarked
package dev.splitq.internal.paid;

import org.jspecify.annotations.NullMarked;
