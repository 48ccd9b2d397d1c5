/** Whether a graph has more community structure than a shuffle of its edges. */
@NullMarked
package org.edgeboost.internal.chance;

import org.jspecify.annotations.NullMarked;
