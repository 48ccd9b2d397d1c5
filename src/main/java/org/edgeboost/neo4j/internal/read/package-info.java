/** Reads a call's graph and seeds from the database. */
@NullMarked
package org.edgeboost.neo4j.internal.read;

import org.jspecify.annotations.NullMarked;
