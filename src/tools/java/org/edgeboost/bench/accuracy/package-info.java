/** The accuracy benchmark: three suites through the procedures, and the paper's experiments. */
@NullMarked
package org.edgeboost.bench.accuracy;

import org.jspecify.annotations.NullMarked;
