/**
 * The bridge to Graph Data Science (GDS), entered through {@link
 * org.edgeboost.neo4j.gds.OptionalGds}. Only the package-private classes name a GDS class, so the
 * jar loads where GDS is absent. They call no method whose signature names one of GDS's libraries,
 * which the GDS jar relocates.
 */
@NullMarked
package org.edgeboost.neo4j.gds;

import org.jspecify.annotations.NullMarked;
