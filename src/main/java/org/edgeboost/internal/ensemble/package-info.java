/**
 * What works on the N x T labels of an ensemble, so that no step has to store the pairs. A node's
 * <em>signature</em> is its label in each partition. The <em>level</em> of a pair is the number of
 * partitions that put it together, which is T times its co-community weight.
 */
@NullMarked
package org.edgeboost.internal.ensemble;

import org.jspecify.annotations.NullMarked;
