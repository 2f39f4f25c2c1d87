/** The groups of flags that several commands share, as picocli mixins. */
@NullMarked
package dev.splitq.cli.internal.flags;

import org.jspecify.annotations.NullMarked;
