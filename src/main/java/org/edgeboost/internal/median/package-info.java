/**
 * The median partition of an ensemble: the one that disagrees with its co-community weights on the
 * fewest pairs.
 */
@NullMarked
package org.edgeboost.internal.median;

import org.jspecify.annotations.NullMarked;
