/** What the file formats share: sources, text, numbers, names and limits. Each family of formats has a subpackage. */
@NullMarked
package dev.splitq.internal.io;

import org.jspecify.annotations.NullMarked;
