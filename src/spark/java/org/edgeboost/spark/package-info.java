/** EdgeBoost on DataFrames, with its iterations on the executors of Apache Spark. */
@NullMarked
package org.edgeboost.spark;

import org.jspecify.annotations.NullMarked;
