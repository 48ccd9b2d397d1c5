/** The graphs that benchmarks and tests run on: read from a folder of data sets, or generated. */
@NullMarked
package org.edgeboost.bench.data;

import org.jspecify.annotations.NullMarked;
