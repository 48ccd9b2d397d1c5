package org.edgeboost.bench.accuracy;

import java.util.HashMap;
import java.util.Map;
import org.edgeboost.detect.CommunityDetector;

/**
 * A call of a stream procedure.
 *
 * @param peer the method that it is compared with in peers.csv, if that has one of this name
 * @param seeded whether it takes a seed, and so is run once for each
 */
record Method(
    String name, String peer, String procedure, Map<String, Object> keys, boolean seeded) {
  private static final String EDGEBOOST = "edgeboost.stream";

  static final Method DEFAULT = edgeBoost("EdgeBoost, default", Map.of());

  static Method edgeBoost(String name, Map<String, Object> keys) {
    return new Method(name, name, EDGEBOOST, keys, true);
  }

  static Method threshold(String detector) {
    return new Method(
        "threshold consensus, " + detector,
        "threshold+" + detector,
        EDGEBOOST,
        Map.of("consensus", "threshold", "detector", detector),
        true);
  }

  static Method alone(CommunityDetector detector) {
    String name = detector.name();
    Map<String, Object> keys =
        Map.of("detector", name, "iterations", 1, "imputationRatio", 0, "consensus", "threshold");
    return new Method(name + " alone", name, EDGEBOOST, keys, true);
  }

  static Method gds(String algorithm, boolean seeded) {
    String name = "gds." + algorithm;
    return new Method(name, name, name + ".stream", Map.of(), seeded);
  }

  boolean isGds() {
    return !procedure.equals(EDGEBOOST);
  }

  Map<String, Object> keys(long seed) {
    Map<String, Object> all = new HashMap<>(keys);
    if (seeded) {
      all.put("randomSeed", seed);
    }
    return all;
  }
}
