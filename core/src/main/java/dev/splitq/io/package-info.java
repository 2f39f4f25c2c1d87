/** Reading and writing models and solutions. */
@NullMarked
package dev.splitq.io;

import org.jspecify.annotations.NullMarked;
