/** What a run is given, and the light types that all of its steps share. */
@NullMarked
package org.edgeboost.internal.problem;

import org.jspecify.annotations.NullMarked;
