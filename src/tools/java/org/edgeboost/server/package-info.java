/**
 * Neo4j servers for the tests, the demo and the benchmarks. Each lives in a temporary folder,
 * listens on 127.0.0.1 only, and calls nobody.
 */
@NullMarked
package org.edgeboost.server;

import org.jspecify.annotations.NullMarked;
