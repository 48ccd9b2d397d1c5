package org.edgeboost.neo4j.gds;

import org.edgeboost.server.Distribution;
import org.edgeboost.server.Releases;

class RealGdsOnLatestIT extends RealGds {
  @Override
  Distribution distribution() {
    return Releases.latestWithGds();
  }

  @Override
  boolean listsOurCalls() {
    return false;
  }
}
