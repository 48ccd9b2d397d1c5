package org.edgeboost.detect;

import java.util.List;
import java.util.ServiceLoader;
import org.edgeboost.graph.Registry;

/** The detectors that can be selected by name. */
public final class Detectors {
  private Detectors() {}

  /** The built-in detectors, the default first, and then those of other jars. */
  public static List<CommunityDetector> all() {
    return Loaded.REGISTRY.all();
  }

  /** Why detectors of other jars were left out. */
  public static List<String> problems() {
    return Loaded.REGISTRY.problems();
  }

  /** A detector of {@link #all} as it is, and any other under the checks of a plug-in. */
  public static CommunityDetector checked(CommunityDetector detector) {
    boolean known = all().stream().anyMatch(each -> each.getClass() == detector.getClass());
    return known || detector instanceof GuardedDetector ? detector : new GuardedDetector(detector);
  }

  static Registry<CommunityDetector> load(ClassLoader loader) {
    return Registry.load(
        ServiceLoader.load(CommunityDetector.class, loader),
        List.of(
            new Louvain(),
            new LabelPropagation(),
            new Leiden(),
            new Cpm(),
            new Infomap(),
            new Surprise(),
            new Significance(),
            new Walktrap()),
        CommunityDetector::name,
        GuardedDetector::new);
  }

  private static final class Loaded {
    static final Registry<CommunityDetector> REGISTRY =
        load(CommunityDetector.class.getClassLoader());
  }
}
