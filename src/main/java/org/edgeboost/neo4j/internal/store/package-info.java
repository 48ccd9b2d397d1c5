/** What reading and writing both need of Neo4j's store and kernel. */
@NullMarked
package org.edgeboost.neo4j.internal.store;

import org.jspecify.annotations.NullMarked;
