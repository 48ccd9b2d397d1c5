/** The steps of a call, each in a package of its own. None of it is an interface to anyone. */
@NullMarked
package org.edgeboost.neo4j.internal;

import org.jspecify.annotations.NullMarked;
