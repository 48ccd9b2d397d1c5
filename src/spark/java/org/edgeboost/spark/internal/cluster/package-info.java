/** Carries out the iterations on executors, and checks that those and the driver have room. */
@NullMarked
package org.edgeboost.spark.internal.cluster;

import org.jspecify.annotations.NullMarked;
