package org.edgeboost.neo4j;

import org.edgeboost.server.Distribution;
import org.edgeboost.server.Releases;

class InstalledJarOnLatestIT extends InstalledJar {
  @Override
  Distribution distribution() {
    return Releases.latest();
  }
}
