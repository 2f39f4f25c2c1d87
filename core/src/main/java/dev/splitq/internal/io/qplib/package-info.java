/** The format of the QPLIB instance library. */
@NullMarked
package dev.splitq.internal.io.qplib;

import org.jspecify.annotations.NullMarked;
