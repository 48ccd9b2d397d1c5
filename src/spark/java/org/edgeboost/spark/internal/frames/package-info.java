/** Turns DataFrames into a graph on the driver, and a result into DataFrames. */
@NullMarked
package org.edgeboost.spark.internal.frames;

import org.jspecify.annotations.NullMarked;
