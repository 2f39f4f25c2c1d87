/** The self-contained HTML page of a run or a comparison. */
@NullMarked
package dev.splitq.cli.internal.report;

import org.jspecify.annotations.NullMarked;
