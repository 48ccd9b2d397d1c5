/** Times the Spark job beside the plugin. */
@NullMarked
package org.edgeboost.bench.spark;

import org.jspecify.annotations.NullMarked;
