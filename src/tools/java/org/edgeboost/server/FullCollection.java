package org.edgeboost.server;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Collects this JVM's garbage with the diagnostic command GC.run, which works in a {@link StockJvm}
 * too. A probe that uses it must take this class along in its {@link PluginJar}.
 */
public final class FullCollection {
  private FullCollection() {}

  /** Collects, and returns the bytes of heap that were left. */
  public static long liveBytes() {
    try {
      ManagementFactory.getPlatformMBeanServer()
          .invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"), "gcRun", null, null);
    } catch (JMException e) {
      throw new IllegalStateException("This JVM has no command to collect its garbage.", e);
    }
    // The old generation, which alone has a threshold, as that collection left it. The present
    // usage would include what other threads have allocated since.
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
