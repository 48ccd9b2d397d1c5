/**
 * Steps 4 to 6: the ensemble of partitions, its co-community weights, the threshold consensus, and
 * all that a result derives from them. Nothing here stores the pairs, which number hundreds of
 * millions.
 */
@NullMarked
package org.edgeboost.consensus;

import org.jspecify.annotations.NullMarked;
