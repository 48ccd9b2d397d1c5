/** Starts the Spark job where no Spark is installed, from the jars that the build has fetched. */
@NullMarked
package org.edgeboost.submit;

import org.jspecify.annotations.NullMarked;
