/**
 * The engine of all detectors but Walktrap. {@link org.edgeboost.internal.multilevel.Multilevel}
 * alternates local moving and aggregation, and an {@link
 * org.edgeboost.internal.multilevel.Objective} says which move is best.
 */
@NullMarked
package org.edgeboost.internal.multilevel;

import org.jspecify.annotations.NullMarked;
