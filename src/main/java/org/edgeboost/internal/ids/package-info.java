/** Gives the communities the ids that the user sees, and keeps those of an earlier run. */
@NullMarked
package org.edgeboost.internal.ids;

import org.jspecify.annotations.NullMarked;
