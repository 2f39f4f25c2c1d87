/** Not API. Finds backends, sends them subproblems and checks their answers. */
@NullMarked
package dev.splitq.internal.dispatch;

import org.jspecify.annotations.NullMarked;
