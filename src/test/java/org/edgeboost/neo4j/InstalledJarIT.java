package org.edgeboost.neo4j;

import org.edgeboost.server.Distribution;

class InstalledJarIT extends InstalledJar {
  @Override
  Distribution distribution() {
    return Distribution.current();
  }
}
