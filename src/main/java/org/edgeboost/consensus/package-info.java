/**
 * Steps 4 to 6: the ensemble of partitions, its co-community weights, and the two ways to agree on
 * one partition. Nothing here stores the pairs, which number hundreds of millions.
 */
@NullMarked
package org.edgeboost.consensus;

import org.jspecify.annotations.NullMarked;
