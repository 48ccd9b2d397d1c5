/**
 * What every step works on and with: graphs in compressed rows, partitions, and the monitor and
 * threads of a run. Depends on no other package.
 */
@NullMarked
package org.edgeboost.graph;

import org.jspecify.annotations.NullMarked;
