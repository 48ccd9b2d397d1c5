package org.edgeboost.internal.multilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.information.Overlap;
import org.edgeboost.measure.Modularity;
import org.junit.jupiter.api.Test;

/** A Louvain that shares nothing is the twin. */
class SharedFirstLevelTest {
  @Property(tries = 5, seed = "1")
  void reachesTheModularityOfAFullRunAtEveryResolution(@ForAll long seed) {
    Graph graph = Lfr.of(3000, 0.3).generate(seed).graph();
    SplittableRandom random = new SplittableRandom(seed);
    SharedFirstLevel shared =
        new SharedFirstLevel(new Search(graph, Bounds.NONE, random, Monitor.NONE));

    for (double gamma : new double[] {512, 64, 8, 2, 1, 1, 0.5}) {
      Partition full =
          new Louvain().detect(graph, Tuning.DEFAULT.withGamma(gamma), random, Monitor.NONE);
      assertThat(Modularity.of(graph, shared.optimise(gamma), gamma))
          .isCloseTo(Modularity.of(graph, full, gamma), within(0.01));
    }
  }

  @Test
  void aFirstLevelThatItsResolutionShapedIsNotKeptForALowerOne() {
    Graph graph = Lfr.of(3000, 0.4).generate(1).graph();
    Search search = new Search(graph, Bounds.NONE, new SplittableRandom(1), Monitor.NONE);
    SharedFirstLevel shared = new SharedFirstLevel(search);
    Partition shreds = shared.optimise(256);

    Partition coarse = shared.optimise(1);

    // Upper levels could only have merged the shreds.
    assertThat(Overlap.of(shreds, coarse).cells()).isGreaterThan(shreds.communityCount() + 50);
  }
}
