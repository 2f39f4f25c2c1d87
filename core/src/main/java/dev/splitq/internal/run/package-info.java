/** Not API. What every search shares: settings, stop rules, threads and the best solution. */
@NullMarked
package dev.splitq.internal.run;

import org.jspecify.annotations.NullMarked;
