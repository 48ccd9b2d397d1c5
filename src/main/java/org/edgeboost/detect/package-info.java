/**
 * Step 3, detect: one class for each algorithm behind {@link
 * org.edgeboost.detect.CommunityDetector}. Those that move nodes and merge communities share the
 * engine in {@code internal.multilevel}, and differ in their objective.
 */
@NullMarked
package org.edgeboost.detect;

import org.jspecify.annotations.NullMarked;
