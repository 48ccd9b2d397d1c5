/** Microbenchmarks of the loops in which a run spends its time, on JMH. */
@NullMarked
package org.edgeboost.bench.loops;

import org.jspecify.annotations.NullMarked;
