/** Not API. The backend built on ojAlgo. */
@NullMarked
package dev.splitq.classical.internal.ojalgo;

import org.jspecify.annotations.NullMarked;
