/** The accuracy benchmark: six suites beside Graph Data Science, and the paper's experiments. */
@NullMarked
package org.edgeboost.bench.accuracy;

import org.jspecify.annotations.NullMarked;
