/**
 * Turns node properties into links between similar nodes: embeds each property, tests it against
 * the observed edges, and searches each node's nearest neighbours.
 */
@NullMarked
package org.edgeboost.internal.features;

import org.jspecify.annotations.NullMarked;
