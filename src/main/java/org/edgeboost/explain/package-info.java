/** Judges a grouping that exists by the vote of each node's neighbours, and gives the reasons. */
@NullMarked
package org.edgeboost.explain;

import org.jspecify.annotations.NullMarked;
