/**
 * Not API. Finds what a model's rows and terms mean, whatever their names, order and scale. Start at {@link
 * dev.splitq.internal.structure.Analysis}.
 */
@NullMarked
package dev.splitq.internal.structure;

import org.jspecify.annotations.NullMarked;
