/** This package and those below it are offered to nobody, and may change in any release. */
@NullMarked
package org.edgeboost.internal;

import org.jspecify.annotations.NullMarked;
