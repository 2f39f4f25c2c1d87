/** Not API. The one loop: its scheduler, its populations and what a neighbourhood must provide. */
@NullMarked
package dev.splitq.internal.search;

import org.jspecify.annotations.NullMarked;
