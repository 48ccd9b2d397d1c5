package org.edgeboost.predict;

import java.util.List;
import java.util.ServiceLoader;
import org.edgeboost.graph.Registry;

/** The link predictors that can be selected by name. */
public final class LinkPredictors {
  private static final Registry<LinkPredictor> REGISTRY =
      Registry.load(
          ServiceLoader.load(LinkPredictor.class, LinkPredictor.class.getClassLoader()),
          List.of(new Jaccard(), new AdamicAdar(), new CommonNeighbors(), new LocalPath()),
          LinkPredictor::name,
          predictor -> predictor);

  private LinkPredictors() {}

  /** The predictor for two-sided graphs, which counts paths of three. */
  public static LinkPredictor localPath() {
    return all().stream().filter(LocalPath.class::isInstance).findFirst().orElseThrow();
  }

  /** The built-in predictors, the default first, and then those of other jars. */
  public static List<LinkPredictor> all() {
    return REGISTRY.all();
  }

  /** Why predictors of other jars were left out. */
  public static List<String> problems() {
    return REGISTRY.problems();
  }
}
