/** Not API. What the structured searches share. */
@NullMarked
package dev.splitq.classical.internal.structured.search;

import org.jspecify.annotations.NullMarked;
