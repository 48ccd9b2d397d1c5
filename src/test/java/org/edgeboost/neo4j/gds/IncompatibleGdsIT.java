package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.edgeboost.server.PluginJar;
import org.edgeboost.server.RealServer;
import org.junit.jupiter.api.Test;
import org.neo4j.gds.api.Graph;

class IncompatibleGdsIT {
  @Test
  void aReleaseThatDoesNotLinkIsNamedAndADirectReadStillWorks() {
    // One class of GDS without the rest is how a release that has moved its classes looks to us.
    try (RealServer server =
        RealServer.builder().plugin(new PluginJar().add(Graph.class)).start()) {
      server.query("CREATE ()-[:KNOWS]->()");

      // The JVM reports a class that failed to link differently the second time.
      for (String procedure : new String[] {"stats", "stream", "stats.estimate"}) {
        assertThatThrownBy(() -> server.query("CALL edgeboost." + procedure + "('g')"))
            .hasMessageContainingAll("release of Graph Data Science", "2.13", "nodeLabels")
            .hasMessageNotContaining("NoClassDefFoundError");
      }
      assertThat(server.log()).contains("NoClassDefFoundError", "OptionalGds.open(");
      assertThat(server.query("CALL edgeboost.stream()")).hasSize(2);
    }
  }
}
