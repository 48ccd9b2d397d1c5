package org.edgeboost.neo4j.gds;

import org.edgeboost.server.Distribution;

class RealGdsIT extends RealGds {
  @Override
  Distribution distribution() {
    return Distribution.current();
  }

  @Override
  boolean listsOurCalls() {
    return true;
  }
}
