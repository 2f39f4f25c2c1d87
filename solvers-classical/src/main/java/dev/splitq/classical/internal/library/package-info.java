/** Not API. Calls ojAlgo. */
@NullMarked
package dev.splitq.classical.internal.library;

import org.jspecify.annotations.NullMarked;
