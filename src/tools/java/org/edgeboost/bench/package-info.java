/** What the benchmarks share. */
@NullMarked
package org.edgeboost.bench;

import org.jspecify.annotations.NullMarked;
