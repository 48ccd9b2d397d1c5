package org.edgeboost.internal.ids;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.ProcedureKind;

class SeededIdsTest {
  private static final long[] SEEDS = {SeededIds.NONE, -5, 0, 1, 2, 7, 1L << 40, Long.MAX_VALUE};

  @Property(seed = "1", tries = 500)
  void theLargestOverlapsAreMatchedFirstAndTheRestGetUnusedIds(@ForAll long seed) {
    Random random = new Random(seed);
    int nodeCount = random.nextInt(40);
    Partition communities = Partition.of(random.ints(nodeCount, 0, 8).toArray());
    long[] seeds =
        random
            .ints(nodeCount, 0, 1 + random.nextInt(SEEDS.length))
            .mapToLong(i -> SEEDS[i])
            .toArray();

    EarlierResult earlier =
        new EarlierResult(seeds, new EarlierCommunity[0], EarlierResult.Stored.NONE, Monitor.NONE);
    Configuration given =
        new Configuration(ProcedureKind.STREAM, false, Map.of("firstCommunityId", 0L), null);

    long[] ids =
        SeededIds.of(communities, earlier, new NewIds(earlier, given), StaleIds.NONE, Monitor.NONE);

    Map<Integer, Long> matched = naiveMatching(communities, seeds);
    assertThat(ids).hasSize(communities.communityCount()).doesNotHaveDuplicates();
    for (int community = 0; community < ids.length; community++) {
      if (matched.containsKey(community)) {
        assertThat(ids[community]).isEqualTo(matched.get(community));
      } else {
        assertThat(ids[community]).isNotNegative().isNotIn(Arrays.stream(seeds).boxed().toList());
      }
    }
  }

  private static Map<Integer, Long> naiveMatching(Partition communities, long[] seeds) {
    Map<Integer, Long> matched = new HashMap<>();
    for (int overlap = seeds.length; overlap > 0; overlap--) {
      for (int community = 0; community < communities.communityCount(); community++) {
        for (long earlier : Arrays.copyOfRange(SEEDS, 1, SEEDS.length)) {
          if (overlap(communities, community, seeds, earlier) == overlap
              && !matched.containsValue(earlier)) {
            matched.putIfAbsent(community, earlier);
          }
        }
      }
    }
    return matched;
  }

  private static long overlap(Partition communities, int community, long[] seeds, long earlier) {
    return IntStream.range(0, seeds.length)
        .filter(node -> communities.community(node) == community && seeds[node] == earlier)
        .count();
  }
}
