package org.edgeboost.bench.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Pair;

/**
 * Generates a graph of several labels, like one of papers, authors and venues. Items come first,
 * and link only to nodes of the other labels. Every node has a topic, but only an item's is known.
 *
 * @param mixing the share of an item's links that pay no heed to its topic
 */
record Catalogue(int itemCount, int topicCount, double mixing, List<Label> labels) {
  /** So many nodes, at least one for each topic, of which each item draws {@code links}. */
  record Label(int nodeCount, int links) {}

  String name() {
    return String.format(
        Locale.ROOT,
        "%,d items in %d topics; linked to %s nodes of other labels",
        itemCount,
        topicCount,
        labels.stream()
            .map(label -> String.format(Locale.ROOT, "%,d", label.nodeCount))
            .collect(Collectors.joining(" and ")));
  }

  Network generate(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] topicOf = Planted.groupOfEach(itemCount, topicCount, random);
    LongStream.Builder pairs = LongStream.builder();
    int first = itemCount;
    for (Label label : labels) {
      List<int[]> byTopic =
          Planted.members(Planted.groupOfEach(label.nodeCount, topicCount, random), topicCount);
      for (int item = 0; item < itemCount; item++) {
        for (int link = 0; link < label.links; link++) {
          int topic = random.nextDouble() < mixing ? random.nextInt(topicCount) : topicOf[item];
          int[] choices = byTopic.get(topic);
          // The square makes a few nodes popular, and leaves many with one link or none.
          double rank = Math.pow(random.nextDouble(), 2);
          pairs.add(Pair.of(item, first + choices[(int) (rank * choices.length)]));
        }
      }
      first += label.nodeCount;
    }
    long[] edges = ArraySampler.shuffle(random::nextLong, pairs.build().distinct().toArray());
    return Network.of(name(), first, edges, null, Planted.members(topicOf, topicCount));
  }
}
