package org.edgeboost.detect;

import java.util.List;
import java.util.ServiceLoader;
import org.edgeboost.graph.Registry;
import org.edgeboost.internal.Internal;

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
    return isBuiltIn(detector) || detector instanceof GuardedDetector
        ? detector
        : new GuardedDetector(detector);
  }

  /** Whether a detector is one of ours, which keep no graph after they return. */
  @Internal
  public static boolean isBuiltIn(CommunityDetector detector) {
    return builtIn().stream().anyMatch(each -> each.getClass() == detector.getClass());
  }

  private static List<CommunityDetector> builtIn() {
    return List.of(
        new Louvain(),
        new LabelPropagation(),
        new Leiden(),
        new Cpm(),
        new Infomap(),
        new Surprise(),
        new Significance(),
        new Walktrap());
  }

  static Registry<CommunityDetector> load(ClassLoader loader) {
    return Registry.load(
        ServiceLoader.load(CommunityDetector.class, loader),
        builtIn(),
        CommunityDetector::name,
        GuardedDetector::new);
  }

  private static final class Loaded {
    static final Registry<CommunityDetector> REGISTRY =
        load(CommunityDetector.class.getClassLoader());
  }
}
