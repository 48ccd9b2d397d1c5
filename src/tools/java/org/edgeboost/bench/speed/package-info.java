/**
 * The benchmark of time and memory, beside Graph Data Science in a real server. docs/performance.md
 * has its method and its figures.
 */
@NullMarked
package org.edgeboost.bench.speed;

import org.jspecify.annotations.NullMarked;
