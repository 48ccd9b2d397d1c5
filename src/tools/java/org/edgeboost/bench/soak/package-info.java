/**
 * Many mixed calls at once, beside ordinary writes, to show that nothing is lost or left behind.
 */
@NullMarked
package org.edgeboost.bench.soak;

import org.jspecify.annotations.NullMarked;
