package org.edgeboost.demo;

import org.jspecify.annotations.Nullable;

/** What the run says about one node. */
record Assignment(String node, long community, double confidence, @Nullable String knownGroup) {
  Assignment(String node, long community, double confidence) {
    this(node, community, confidence, null);
  }
}
