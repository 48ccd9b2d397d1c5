/** The arguments and the files of the job. */
@NullMarked
package org.edgeboost.spark.internal.job;

import org.jspecify.annotations.NullMarked;
