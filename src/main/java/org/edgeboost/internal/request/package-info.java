/**
 * Checks the two arguments of a call, and words what is wrong with them. It knows nothing of the
 * database.
 */
@NullMarked
package org.edgeboost.internal.request;

import org.jspecify.annotations.NullMarked;
