/**
 * Serves the Python package over standard input and output. The protocol is private to the two, which ship together;
 * {@code python/src/splitq/_session.py} is its other end.
 */
@NullMarked
package dev.splitq.cli.internal.session;

import org.jspecify.annotations.NullMarked;
