/**
 * The demo behind {@code mvn -q -Pdemo}: it reads an edge list or the karate club into an embedded
 * Neo4j, runs the procedures, and prints the result or serves Neo4j Browser.
 */
@NullMarked
package org.edgeboost.demo;

import org.jspecify.annotations.NullMarked;
