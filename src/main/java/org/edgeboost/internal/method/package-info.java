/** The steps of a run, each with its cost, and the {@code Method} that lists them. */
@NullMarked
package org.edgeboost.internal.method;

import org.jspecify.annotations.NullMarked;
