/** Ranks missing links by a model that is fitted on the graph's own edges, and tests that model. */
@NullMarked
package org.edgeboost.internal.links;

import org.jspecify.annotations.NullMarked;
