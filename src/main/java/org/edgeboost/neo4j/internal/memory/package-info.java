/**
 * Estimates the heap of a call, and charges it to Neo4j's limits and to the heap that all calls
 * share.
 */
@NullMarked
package org.edgeboost.neo4j.internal.memory;

import org.jspecify.annotations.NullMarked;
