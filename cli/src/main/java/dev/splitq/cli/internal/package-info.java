/** Not API. The command line: {@link dev.splitq.cli.internal.Main}, and the parser that chooses a subcommand. */
@NullMarked
package dev.splitq.cli.internal;

import org.jspecify.annotations.NullMarked;
