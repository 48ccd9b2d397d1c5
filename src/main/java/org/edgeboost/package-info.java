/**
 * EdgeBoost as a plain Java library: {@link org.edgeboost.EdgeBoost} takes a graph and settings,
 * and returns a result.
 */
@NullMarked
package org.edgeboost;

import org.jspecify.annotations.NullMarked;
