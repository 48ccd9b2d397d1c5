/** How the demo and its readers word a message. */
@NullMarked
package org.edgeboost.demo.internal;

import org.jspecify.annotations.NullMarked;
