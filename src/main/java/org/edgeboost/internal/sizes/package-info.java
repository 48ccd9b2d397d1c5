/** Splits and merges communities until they have the sizes, or the number, that a user asks for. */
@NullMarked
package org.edgeboost.internal.sizes;

import org.jspecify.annotations.NullMarked;
