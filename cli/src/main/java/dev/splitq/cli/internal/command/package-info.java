/** One class for each subcommand. */
@NullMarked
package dev.splitq.cli.internal.command;

import org.jspecify.annotations.NullMarked;
