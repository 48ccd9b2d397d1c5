/** Gives the communities the ids that the user sees, and keeps those of an earlier run. */
@NullMarked
package org.edgeboost.neo4j.internal.ids;

import org.jspecify.annotations.NullMarked;
