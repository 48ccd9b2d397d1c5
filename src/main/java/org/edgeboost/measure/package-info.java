/** How well a partition fits a graph, and how far two partitions agree. */
@NullMarked
package org.edgeboost.measure;

import org.jspecify.annotations.NullMarked;
