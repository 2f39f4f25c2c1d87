/** {@code splitq generate}, with one class for each kind of model. */
@NullMarked
package dev.splitq.cli.internal.generate;

import org.jspecify.annotations.NullMarked;
