/** Not API. Searches over one-hot groups: colouring, semi-assignment and assignment under capacities. */
@NullMarked
package dev.splitq.classical.internal.structured.choice;

import org.jspecify.annotations.NullMarked;
