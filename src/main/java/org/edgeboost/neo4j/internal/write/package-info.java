/** Brings the database into line with a result, in the caller's transaction or in batches. */
@NullMarked
package org.edgeboost.neo4j.internal.write;

import org.jspecify.annotations.NullMarked;
