/** What the user reads in a terminal, and the JSON that scripts read there. */
@NullMarked
package dev.splitq.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
