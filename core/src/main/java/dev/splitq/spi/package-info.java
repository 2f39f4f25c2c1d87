/** What a backend implements. Shared with plug-ins, so it uses JDK types only. */
@NullMarked
package dev.splitq.spi;

import org.jspecify.annotations.NullMarked;
