/** Steps 2 and 3, many times over: the independent work of a run, and what carries it out. */
@NullMarked
package org.edgeboost.internal.iteration;

import org.jspecify.annotations.NullMarked;
