/** Steps 1 and 2: link predictors, and the samplers that draw their candidates into a graph. */
@NullMarked
package org.edgeboost.predict;

import org.jspecify.annotations.NullMarked;
