package org.edgeboost.graph;

import java.util.concurrent.CancellationException;

/** A monitor whose run is cancelled from the start. */
public final class Cancelled implements Monitor {
  @Override
  public void checkCancelled() {
    throw new CancellationException();
  }
}
