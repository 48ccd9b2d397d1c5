package org.edgeboost.demo;

/** What the run says about one node. */
record Assignment(String node, long community, double confidence) {}
