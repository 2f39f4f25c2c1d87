/** Not API. Carries the tasks of a run over Apache Spark. */
@NullMarked
package dev.splitq.spark.internal;

import org.jspecify.annotations.NullMarked;
