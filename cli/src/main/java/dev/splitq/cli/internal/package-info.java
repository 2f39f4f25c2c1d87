/** Not API. The command line: {@link dev.splitq.cli.internal.Main}, one class for each subcommand, and what they share. */
@NullMarked
package dev.splitq.cli.internal;

import org.jspecify.annotations.NullMarked;
