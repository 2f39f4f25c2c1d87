/** The contract test for backends: extend {@link dev.splitq.testkit.BackendContract}. */
@NullMarked
package dev.splitq.testkit;

import org.jspecify.annotations.NullMarked;
