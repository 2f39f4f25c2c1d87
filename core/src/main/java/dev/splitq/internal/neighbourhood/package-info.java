/** Not API. The ways to find better solutions, one in each file. None knows a backend or another of them. */
@NullMarked
package dev.splitq.internal.neighbourhood;

import org.jspecify.annotations.NullMarked;
